"""Compensations between peninsular subsystems, and producers' pay: Order of 19 February 1988 (BOE-A-1988-4777)."""
