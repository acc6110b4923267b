// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

/// The posting half of Wormhole's core contract. The devnet's guardians sign what it logs.
contract Wormhole {
    /// Not zero, so that a caller who forgets it fails here first.
    uint256 public constant messageFee = 1 gwei;

    mapping(address emitter => uint64) public nextSequence;

    event LogMessagePublished(
        address indexed sender, uint64 sequence, uint32 nonce, bytes payload, uint8 consistencyLevel
    );

    function publishMessage(uint32 nonce, bytes calldata payload, uint8 consistencyLevel)
        external
        payable
        returns (uint64 sequence)
    {
        require(msg.value == messageFee, "invalid fee");
        sequence = nextSequence[msg.sender]++;
        emit LogMessagePublished(msg.sender, sequence, nonce, payload, consistencyLevel);
    }
}
