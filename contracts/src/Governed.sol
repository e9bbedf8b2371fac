// SPDX-License-Identifier: Apache-2.0
pragma solidity 0.8.39;

/// @notice A contract whose parameters only a vote of the council can change.
/// @dev Each one has a flat `Settings` struct of unsigned integers, `settings()` that returns it
/// and `configure(Settings)` that checks and replaces it. `Council.amend` relies on that shape to
/// change one field and leave the others as they then are.
abstract contract Governed {
    address public immutable COUNCIL;

    error NotCouncil(address caller);
    error SettingOutOfBounds(string name, uint256 value, uint256 least, uint256 most);

    constructor(address council) {
        COUNCIL = council;
    }

    modifier onlyCouncil() {
        _checkCouncil();
        _;
    }

    function _checkBounds(string memory name, uint256 value, uint256 least, uint256 most) internal pure {
        require(least <= value && value <= most, SettingOutOfBounds(name, value, least, most));
    }

    function _checkCouncil() private view {
        require(msg.sender == COUNCIL, NotCouncil(msg.sender));
    }
}
