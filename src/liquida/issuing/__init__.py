"""Turning a run into orders to pay: holds, the ledger, the register and statements."""
