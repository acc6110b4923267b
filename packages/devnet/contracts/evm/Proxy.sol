// SPDX-License-Identifier: MIT
pragma solidity ^0.8.24;

import {ERC1967Proxy} from "@openzeppelin/contracts/proxy/ERC1967/ERC1967Proxy.sol";

/// Omni Bridge's own contracts can only be initialised behind a proxy, and its build has none.
contract BridgeProxy is ERC1967Proxy {
    constructor(address implementation, bytes memory setup) ERC1967Proxy(implementation, setup) {}
}
