"""Generation in the non-peninsular territories: Real Decreto 738/2015 (BOE-A-2015-8646)."""
