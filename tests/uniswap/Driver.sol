// SPDX-License-Identifier: MIT
pragma solidity ^0.8.30;

/// Keeps only the pool's balance: the driver mints what it owes, and needs nothing that it is paid.
contract Token {
    mapping(address => uint256) public balanceOf;

    function mint(address to, uint256 amount) external {
        balanceOf[to] += amount;
    }

    function transfer(address, uint256 amount) external returns (bool) {
        balanceOf[msg.sender] -= amount;
        return true;
    }
}

/// Runs a whole sequence on a new Uniswap v3 pool, in one call that keeps nothing.
contract Driver {
    enum Kind { Change, Swap, TrySwap }

    struct Step {
        Kind kind;
        int24 lower;
        int24 upper;
        /// Liquidity to add or remove, or a swap's amount: negative for an exact output.
        int256 amount;
        bool down;
    }

    address private immutable factory;
    Token private immutable first;
    Token private immutable second;
    address private pool;

    constructor(bytes memory factoryCode) {
        address made;
        assembly { made := create(0, add(factoryCode, 32), mload(factoryCode)) }
        factory = made;
        ask(made, abi.encodeWithSignature("enableFeeAmount(uint24,int24)", 100, 10));
        (Token a, Token b) = (new Token(), new Token());
        (first, second) = a < b ? (a, b) : (b, a);
    }

    /// One row for each step, and a last one with the pool's liquidity, protocol fees and balances.
    function run(uint24 fee, uint160 price, uint8 protocolDivisor, Step[] calldata steps)
        external
        returns (int256[5][] memory rows)
    {
        pool = abi.decode(ask(factory, abi.encodeWithSignature("createPool(address,address,uint24)", first, second, fee)), (address));
        ask(pool, abi.encodeWithSignature("initialize(uint160)", price));
        ask(pool, abi.encodeWithSignature("setFeeProtocol(uint8,uint8)", protocolDivisor, protocolDivisor));

        rows = new int256[5][](steps.length + 1);
        for (uint256 i; i < steps.length; i++) {
            if (steps[i].kind == Kind.Change) rows[i] = change(steps[i]);
            else if (steps[i].kind == Kind.Swap) rows[i] = swap(steps[i]);
            else {
                (, bytes memory undone) = address(this).call(abi.encodeCall(this.swapAndUndo, steps[i]));
                rows[i] = abi.decode(undone, (int256[5]));
            }
        }
        (int256 x, int256 y) = pair(abi.encodeWithSignature("protocolFees()"));
        int256 liquidity = abi.decode(ask(pool, abi.encodeWithSignature("liquidity()")), (int256));
        rows[steps.length] = [liquidity, x, y, int256(first.balanceOf(pool)), int256(second.balanceOf(pool))];
    }

    /// The two amounts, and the two fees that the position had earned.
    function change(Step calldata step) private returns (int256[5] memory row) {
        (row[0], row[1]) = pair(
            step.amount > 0
                ? abi.encodeWithSignature("mint(address,int24,int24,uint128,bytes)", this, step.lower, step.upper, step.amount, "")
                : abi.encodeWithSignature("burn(int24,int24,uint128)", step.lower, step.upper, -step.amount)
        );
        uint128 all = type(uint128).max;
        (row[2], row[3]) = pair(abi.encodeWithSignature("collect(address,int24,int24,uint128,uint128)", this, step.lower, step.upper, all, all));
        if (step.amount < 0) (row[2], row[3]) = (row[2] - row[0], row[3] - row[1]);
    }

    /// What the pool gained of each token, and its price and tick afterwards.
    function swap(Step calldata step) private returns (int256[5] memory row) {
        // One unit inside the roots of the lowest and the highest tick.
        uint160 limit = step.down ? 4295128740 : 1461446703485210103287273052203988822378723970341;
        (row[0], row[1]) = pair(abi.encodeWithSignature("swap(address,bool,int256,uint160,bytes)", this, step.down, step.amount, limit, ""));
        (row[2], row[3]) = pair(abi.encodeWithSignature("slot0()"));
    }

    function swapAndUndo(Step calldata step) external {
        bytes memory row = abi.encode(swap(step));
        assembly { revert(add(row, 32), mload(row)) }
    }

    function uniswapV3MintCallback(uint256 x, uint256 y, bytes calldata) external {
        first.mint(msg.sender, x);
        second.mint(msg.sender, y);
    }

    function uniswapV3SwapCallback(int256 x, int256 y, bytes calldata) external {
        if (x > 0) first.mint(msg.sender, uint256(x));
        if (y > 0) second.mint(msg.sender, uint256(y));
    }

    function pair(bytes memory data) private returns (int256, int256) {
        return abi.decode(ask(pool, data), (int256, int256));
    }

    function ask(address target, bytes memory data) private returns (bytes memory) {
        (bool succeeded, bytes memory answer) = target.call(data);
        if (!succeeded) assembly { revert(add(answer, 32), mload(answer)) }
        return answer;
    }
}
