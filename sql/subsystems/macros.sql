-- Makes a set of amounts in cents add up to `target`: the largest takes the residue, or the lowest id among equals.
CREATE TEMP MACRO closed(amount, target, id, among := '') AS (amount + CASE
    WHEN row_number() OVER (PARTITION BY among ORDER BY abs(amount) DESC, id) = 1
    THEN target - sum(amount) OVER (PARTITION BY among) ELSE 0 END)::DECIMAL(18, 2);

-- The hourly exchanges divide too often for cents_of, so they keep 22 decimals. In a product or a quotient the
-- leading digits are exact, and only a correction some 11 digits smaller is a double. No double is ever summed.
CREATE TEMP MACRO fine(x) AS round(x, 22)::DECIMAL(38, 22);
CREATE TEMP MACRO leading_digits(x) AS x::DOUBLE::DECIMAL(38, 11);
CREATE TEMP MACRO fine_product(a, b) AS
    leading_digits(a) * leading_digits(b)
    + ((a - leading_digits(a))::DOUBLE * b::DOUBLE + a::DOUBLE * (b - leading_digits(b))::DOUBLE)::DECIMAL(38, 22);
CREATE TEMP MACRO fine_quotient(above, below) AS
    leading_digits(above / below)
    + ((above - fine_product(leading_digits(above / below), below)) / below)::DECIMAL(38, 22);

-- A year of such hours is off by less than 1e-9 pta. Dropping that first lets an exact half cent round up.
CREATE TEMP MACRO fine_cents(x) AS cents(round(x, 8));

-- The cost in an hour of a party's share of a unit: `d` is a row of dispatch, and `t` one of lot_terms.
CREATE TEMP MACRO lot_value(d, t) AS
    t.per_fuel * (d.price_pta_kwh::DECIMAL(38, 6) * d.energy_mwh) + t.per_mwh * d.energy_mwh
    + t.per_coupled_mw * d.coupled_mw - t.minimum_allowance * sign(d.coupled_mw);

-- I.2.1 and I.2.3: every subsystem's lots in every block (R4, R6). Too many to store, so a step that needs them
-- passes its tables. `cost` only ranks the lots, and `lot` breaks its ties.
CREATE TEMP MACRO lots(dispatch_rows, block_rows, term_rows, producer_lot_rows) AS TABLE
    SELECT
        b.block, t.party_number, t.lot, t.share * d.energy_mwh AS quantity, lot_value(d, t) AS value,
        t.rank_per_fuel * d.price_pta_kwh::DOUBLE + t.rank_per_mwh
            + (t.rank_per_coupled_mw * d.coupled_mw::DOUBLE - t.rank_allowance * sign(d.coupled_mw))
            / d.energy_mwh::DOUBLE AS cost
    FROM query_table(dispatch_rows) AS d
    JOIN query_table(term_rows) AS t USING (unit_id)
    JOIN query_table(block_rows) AS b USING (date, hour)
    WHERE d.energy_mwh > 0 AND t.role = 'subsystem'
    UNION ALL
    SELECT block, party_number, lot, quantity, value, cost FROM query_table(producer_lot_rows);
