rules:
  months-uncovered:
    severity: warning
    expects:
      en: A table that has rows every month has some in each month of the period.
      es: La tabla que tiene filas todos los meses tiene alguna en cada mes del periodo.
    messages:
      months-uncovered:
        en: "{table} has no row in {value}; deliver those months, or settle up to the last one that you have"
        es: "{table} no tiene filas en {value}; entregue esos meses o liquide hasta el último del que tenga datos"
