"""Electricity transmission: CNMC Circular 5/2019 (BOE-A-2019-18260)."""
