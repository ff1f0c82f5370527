-- A product of two inputs, wide enough not to overflow.
CREATE TEMP MACRO times(quantity, rate) AS quantity::DECIMAL(38, 6) * rate;

-- An exact quotient for display, or NULL where there is nothing to divide by.
CREATE TEMP MACRO ratio(above, below) AS number_of(factors(above), factors(nullif(below, 0)), 18);

-- An owner's part of an amount in cents. The lead owner takes what the others' rounded parts leave.
CREATE TEMP MACRO rounded_share(amount, share_pct) AS cents(amount::DECIMAL(38, 2) * share_pct * 0.01);
CREATE TEMP MACRO owner_part(amount, item, share_pct, is_lead) AS cents(
    rounded_share(amount, share_pct)
    + CASE WHEN is_lead THEN amount - sum(rounded_share(amount, share_pct)) OVER (PARTITION BY item) ELSE 0 END
);
