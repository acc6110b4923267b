// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

struct TransferPayload {
    uint64 destinationNonce;
    uint8 originChain;
    uint64 originNonce;
    address tokenAddress;
    uint128 amount;
    address recipient;
    string feeRecipient;
    bytes message;
}

struct MetadataPayload {
    string token;
    string name;
    string symbol;
    uint8 decimals;
}

/// The Borsh that NEAR signs (`signed…`) and that Wormhole carries back to it. Each starts with its kind's byte,
/// and an address is its chain's byte followed by its own twenty.
library Messages {
    function signedTransfer(uint8 chain, TransferPayload calldata t) internal pure returns (bytes memory out) {
        out = abi.encodePacked(uint8(0), _le(t.destinationNonce, 8), t.originChain, _le(t.originNonce, 8));
        out = abi.encodePacked(out, chain, t.tokenAddress, _le(t.amount, 16), chain, t.recipient);
        bool hasFeeRecipient = bytes(t.feeRecipient).length > 0;
        out = abi.encodePacked(out, hasFeeRecipient);
        if (hasFeeRecipient) out = abi.encodePacked(out, _text(t.feeRecipient));
        if (t.message.length > 0) out = abi.encodePacked(out, _text(string(t.message)));
    }

    function signedMetadata(MetadataPayload calldata m) internal pure returns (bytes memory) {
        return abi.encodePacked(uint8(1), _text(m.token), _text(m.name), _text(m.symbol), m.decimals);
    }

    function started(
        uint8 chain,
        address sender,
        address token,
        uint64 nonce,
        uint128 amount,
        uint128 fee,
        uint128 nativeFee,
        string calldata recipient,
        string calldata message
    ) internal pure returns (bytes memory out) {
        out = abi.encodePacked(uint8(0), chain, sender, chain, token, _le(nonce, 8));
        out = abi.encodePacked(out, _le(amount, 16), _le(fee, 16), _le(nativeFee, 16));
        out = abi.encodePacked(out, _text(recipient), _text(message));
    }

    function finished(uint8 chain, TransferPayload calldata t) internal pure returns (bytes memory out) {
        out = abi.encodePacked(uint8(1), t.originChain, _le(t.originNonce, 8), chain, t.tokenAddress);
        out = abi.encodePacked(out, _le(t.amount, 16), _text(t.feeRecipient));
    }

    function deployed(uint8 chain, address token, uint8 decimals, MetadataPayload calldata m)
        internal
        pure
        returns (bytes memory)
    {
        return abi.encodePacked(uint8(2), _text(m.token), chain, token, decimals, m.decimals);
    }

    function described(uint8 chain, address token, string memory name, string memory symbol, uint8 decimals)
        internal
        pure
        returns (bytes memory)
    {
        return abi.encodePacked(uint8(3), chain, token, _text(name), _text(symbol), decimals);
    }

    function _text(string memory text) private pure returns (bytes memory) {
        return abi.encodePacked(_le(bytes(text).length, 4), text);
    }

    /// `value` as `size` little-endian bytes.
    function _le(uint256 value, uint256 size) private pure returns (bytes memory out) {
        out = new bytes(size);
        for (uint256 i; i < size; i++) out[i] = bytes1(uint8(value >> (8 * i)));
    }
}
