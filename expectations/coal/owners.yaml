name: coal.owners
expectations:
  - type: expect_column_max_to_be_between
    kwargs: {column: shares-not-100, max_value: 0}
    meta:
      rule: shares-not-100
      severity: error
      expects:
        en: The shares of a plant add up to 100.
        es: Las participaciones de una central suman 100.
      message:
        en: "the owners' shares of {plant} add up to {value}; expected exactly 100"
        es: "las participaciones en {plant} suman {value}; se esperaba exactamente 100"
