// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {IERC20Metadata} from "@openzeppelin/contracts/token/ERC20/extensions/IERC20Metadata.sol";
import {SafeERC20} from "@openzeppelin/contracts/token/ERC20/utils/SafeERC20.sol";
import {ECDSA} from "@openzeppelin/contracts/utils/cryptography/ECDSA.sol";
import {Messages, MetadataPayload, TransferPayload} from "./Messages.sol";
import {WrappedToken} from "./Tokens.sol";
import {Wormhole} from "./Wormhole.sol";

/// A stand-in for Omni Bridge's EVM contract: the same selectors, events and errors, for ERC-20s and the native coin.
/// Like the real one it does not check the recipient, the message or that NEAR knows the token.
contract Bridge {
    using SafeERC20 for IERC20Metadata;

    uint256 private constant PAUSE_INIT = 1;
    uint256 private constant PAUSE_FIN = 2;
    uint256 private constant PAUSE_DEPLOY = 4;
    uint8 private constant MAX_DECIMALS = 18;
    /// Wormhole's "sign once the block is finalised".
    uint8 private constant FINALISED = 1;

    address private immutable admin = msg.sender;
    /// Zero on a chain that NEAR follows with a light client.
    Wormhole private immutable wormhole;
    address public immutable nearBridgeDerivedAddress;
    uint8 public immutable omniBridgeChainId;

    uint64 public currentOriginNonce;
    uint32 public wormholeNonce;
    uint256 public pausedFlags;
    mapping(uint64 destinationNonce => bool) public completedTransfers;
    mapping(string nearToken => address) public nearToEthToken;
    mapping(address token => string) public ethToNearToken;
    /// Always empty: the real bridge has a few tokens that another contract mints.
    mapping(address token => address) public customMinters;

    event InitTransfer(
        address indexed sender,
        address indexed tokenAddress,
        uint64 indexed originNonce,
        uint128 amount,
        uint128 fee,
        uint128 nativeFee,
        string recipient,
        string message
    );
    event FinTransfer(
        uint8 indexed originChain,
        uint64 indexed originNonce,
        address tokenAddress,
        uint128 amount,
        address recipient,
        string feeRecipient
    );
    event DeployToken(
        address indexed tokenAddress, string token, string name, string symbol, uint8 decimals, uint8 originDecimals
    );
    event LogMetadata(address indexed tokenAddress, string name, string symbol, uint8 decimals);

    error FailedToSendEther();
    error InvalidFee();
    error InvalidSignature();
    error InvalidValue();
    error NonceAlreadyUsed(uint64 nonce);

    modifier unlessPaused(uint256 flag) {
        require(!paused(flag), "Pausable: paused");
        _;
    }

    constructor(address mpcAddress, uint8 chainKind, Wormhole core) {
        nearBridgeDerivedAddress = mpcAddress;
        omniBridgeChainId = chainKind;
        wormhole = core;
    }

    receive() external payable {}

    function initTransfer(
        address token,
        uint128 amount,
        uint128 fee,
        uint128 nativeFee,
        string calldata recipient,
        string calldata message
    ) external payable unlessPaused(PAUSE_INIT) {
        bool native = token == address(0);
        if (fee >= amount || (native && fee > 0)) revert InvalidFee();
        // Too little value underflows, which is the real contract's answer too.
        uint256 postage = msg.value - nativeFee - (native ? amount : 0);
        uint64 nonce = ++currentOriginNonce;

        if (isBridgeToken(token)) WrappedToken(token).burn(msg.sender, amount);
        else if (!native) IERC20Metadata(token).safeTransferFrom(msg.sender, address(this), amount);

        if (address(wormhole) == address(0) && postage > 0) revert InvalidValue();
        _post(
            postage,
            Messages.started(omniBridgeChainId, msg.sender, token, nonce, amount, fee, nativeFee, recipient, message)
        );
        emit InitTransfer(msg.sender, token, nonce, amount, fee, nativeFee, recipient, message);
    }

    function finTransfer(bytes calldata signature, TransferPayload calldata transfer)
        external
        payable
        unlessPaused(PAUSE_FIN)
    {
        if (completedTransfers[transfer.destinationNonce]) revert NonceAlreadyUsed(transfer.destinationNonce);
        _requireMpcSignature(Messages.signedTransfer(omniBridgeChainId, transfer), signature);
        completedTransfers[transfer.destinationNonce] = true;

        _pay(transfer.tokenAddress, transfer.recipient, transfer.amount);

        _post(msg.value, Messages.finished(omniBridgeChainId, transfer));
        emit FinTransfer(
            transfer.originChain,
            transfer.originNonce,
            transfer.tokenAddress,
            transfer.amount,
            transfer.recipient,
            transfer.feeRecipient
        );
    }

    function logMetadata(IERC20Metadata token) external payable {
        require(!isBridgeToken(address(token)), "ERR_TOKEN_EXIST");
        (string memory name, string memory symbol, uint8 decimals) = (token.name(), token.symbol(), token.decimals());

        _post(msg.value, Messages.described(omniBridgeChainId, address(token), name, symbol, decimals));
        emit LogMetadata(address(token), name, symbol, decimals);
    }

    function deployToken(bytes calldata signature, MetadataPayload calldata metadata)
        external
        payable
        unlessPaused(PAUSE_DEPLOY)
        returns (address token)
    {
        _requireMpcSignature(Messages.signedMetadata(metadata), signature);
        require(nearToEthToken[metadata.token] == address(0), "ERR_TOKEN_EXIST");

        uint8 decimals = metadata.decimals < MAX_DECIMALS ? metadata.decimals : MAX_DECIMALS;
        token = address(new WrappedToken(metadata.name, metadata.symbol, decimals));
        nearToEthToken[metadata.token] = token;
        ethToNearToken[token] = metadata.token;

        _post(msg.value, Messages.deployed(omniBridgeChainId, token, decimals, metadata));
        emit DeployToken(token, metadata.token, metadata.name, metadata.symbol, decimals, metadata.decimals);
    }

    function pause(uint256 flags) external {
        require(msg.sender == admin, "Only the admin may pause");
        pausedFlags = flags;
    }

    function paused(uint256 flag) public view returns (bool) {
        return pausedFlags & flag != 0;
    }

    function isBridgeToken(address token) public view returns (bool) {
        return bytes(ethToNearToken[token]).length > 0;
    }

    function _pay(address token, address to, uint128 amount) private {
        if (isBridgeToken(token)) return WrappedToken(token).mint(to, amount);
        if (token != address(0)) return IERC20Metadata(token).safeTransfer(to, amount);
        (bool accepted,) = to.call{value: amount}("");
        if (!accepted) revert FailedToSendEther();
    }

    function _post(uint256 postage, bytes memory message) private {
        if (address(wormhole) == address(0)) return;
        wormhole.publishMessage{value: postage}(wormholeNonce++, message, FINALISED);
    }

    function _requireMpcSignature(bytes memory message, bytes calldata signature) private view {
        if (ECDSA.recover(keccak256(message), signature) != nearBridgeDerivedAddress) revert InvalidSignature();
    }
}
