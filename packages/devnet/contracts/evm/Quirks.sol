// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {Proxy} from "@openzeppelin/contracts/proxy/Proxy.sol";
import {Token} from "./Tokens.sol";

/// Starts out honest. Its owner can then tax transfers, block a holder, or correct its decimals.
contract QuirkyToken is Token {
    uint256 private taxBps;
    /// Whether the sender pays the tax as well as the amount, so that the recipient gets all of it.
    bool private taxOnTop;
    uint8 private correctedPlaces;
    mapping(address => bool) private blocked;

    constructor(string memory name_, string memory symbol_, uint8 decimals_) Token(name_, symbol_, decimals_) {}

    function setTax(uint256 bps, bool onTop) external onlyOwner {
        (taxBps, taxOnTop) = (bps, onTop);
    }

    function setBlocked(address holder, bool isBlocked) external onlyOwner {
        blocked[holder] = isBlocked;
    }

    function correctDecimals(uint8 decimals_) external onlyOwner {
        correctedPlaces = decimals_;
    }

    function decimals() public view override returns (uint8) {
        return correctedPlaces > 0 ? correctedPlaces : super.decimals();
    }

    /// As is usual, the owner pays no tax.
    function _update(address from, address to, uint256 amount) internal override {
        require(!blocked[to], "account is blocked");
        uint256 tax = from == address(0) || from == owner() ? 0 : (amount * taxBps) / 10_000;
        if (tax > 0) super._update(from, address(0), tax);
        super._update(from, to, taxOnTop ? amount : amount - tax);
    }
}

/// Keeps shares, and shows them times an index. No function's name gives that away.
contract RebasingToken is Token {
    uint256 private indexBps = 10_000;

    constructor(string memory name_, string memory symbol_, uint8 decimals_) Token(name_, symbol_, decimals_) {}

    function setIndex(uint256 bps) external onlyOwner {
        indexBps = bps;
    }

    function balanceOf(address holder) public view override returns (uint256) {
        return (super.balanceOf(holder) * indexBps) / 10_000;
    }

    function _update(address from, address to, uint256 amount) internal override {
        super._update(from, to, (amount * 10_000) / indexBps);
    }
}

/// Runs another token's code, as USDC does, so that every view first reads where that code is.
contract ProxiedToken is Proxy {
    bytes32 private constant CODE_SLOT = keccak256("code");

    constructor(address code) {
        bytes32 slot = CODE_SLOT;
        assembly ("memory-safe") { sstore(slot, code) }
    }

    function _implementation() internal view override returns (address code) {
        bytes32 slot = CODE_SLOT;
        assembly ("memory-safe") { code := sload(slot) }
    }
}
