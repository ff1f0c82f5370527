# What every page shares.
skip: {en: Skip to the content, es: Saltar al contenido}
main_menu: {en: Main menu, es: Menú principal}
overview: {en: Overview, es: Inicio}
new: {en: New settlement, es: Nueva liquidación}
runs: {en: Settlements, es: Liquidaciones}
ledger: {en: Ledger, es: Libro}
other_language: {en: Español, es: English}
role_local: {en: Local session, es: Sesión local}
footer:
  en: "liquida · Regulated electricity payments. Times are Madrid's."
  es: liquida · Liquidación de los pagos regulados del sector eléctrico. Horas de Madrid.
busy: {en: Working on it. A large settlement may take a minute., es: "En preparación. Si la liquidación es grande, puede tardar un minuto."}
there_is_a_problem: {en: There is a problem, es: Hay un problema}
pages: {en: Pages, es: Páginas}
rows_shown: {en: "{first} to {last} of {count}", es: "De {first} a {last} de {count}"}
previous: {en: Previous, es: Anterior}
next: {en: Next, es: Siguiente}
and_more: {en: "and {count} more", es: "y {count} más"}
download_workbook: {en: Download for Excel, es: Descargar en Excel}
company: {en: Company, es: Empresa}
companies: {en: Companies, es: Empresas}
regime: {en: Regime, es: Régimen}
year: {en: Year, es: Ejercicio}
period: {en: Period, es: Periodo}
state: {en: Status, es: Estado}
total: {en: Total, es: Total}
date: {en: Date, es: Fecha}
finished: {en: Calculated, es: Calculada}
identifier: {en: Reference, es: Referencia}
blank: {en: (empty), es: (vacío)}
not_given: {en: not given, es: sin valor}
synthetic: {en: Synthetic data, es: Datos sintéticos}
law_overridden: {en: Legal values overridden, es: Valores legales modificados}
state_blocked: {en: Blocked, es: Bloqueada}
state_draft: {en: Draft, es: Borrador}
state_issued: {en: Issued, es: Emitida}
state_replaced: {en: Corrected later, es: Rectificada}
state_voided: {en: Voided, es: Anulada}
state_void: {en: Void, es: Anulación}
state_what_if: {en: What-if, es: Simulación}
state_comparison: {en: Comparison, es: Comparación}

# Signing in.
sign_in_title: {en: Sign in, es: Acceso}
sign_in: {en: Sign in, es: Entrar}
sign_out: {en: Sign out, es: Salir}
user_name: {en: User name, es: Usuario}
user_name_hint: {en: The one that you were given for this console., es: El que le han facilitado para esta consola.}
password: {en: Password, es: Contraseña}
no_users:
  en: "This console has no users yet. Open the whole address that it printed when it started: that address signs you in."
  es: "Esta consola aún no tiene usuarios. Abra la dirección completa que mostró al arrancar: esa dirección le da acceso."

# The year at a glance.
overview_title: {en: The year at a glance, es: El ejercicio de un vistazo}
waits_for_me: {en: Waiting for you, es: Pendiente de usted}
waits_for_others: {en: "Under way, or waiting for someone else", es: En curso o pendiente de otra persona}
nothing_waits: {en: Nothing is waiting for you., es: No tiene nada pendiente.}
task_tag_approve: {en: Draft, es: Borrador}
task_tag_awaiting: {en: Draft, es: Borrador}
task_tag_mend: {en: Blocked, es: Bloqueada}
task_tag_under_way: {en: Under way, es: En curso}
task_tag_failed: {en: Failed, es: Fallida}
task_tag_damage: {en: Damaged, es: Dañado}
task_approve: {en: Check and issue, es: Revisar y emitir}
task_awaiting: {en: See the draft, es: Ver el borrador}
task_mend: {en: Mend the files, es: Corregir los ficheros}
task_under_way: {en: See its progress, es: Ver el avance}
task_failed: {en: See the cause, es: Ver la causa}
task_damage: {en: See the ledger, es: Ver el libro}
deliver: {en: Deliver files, es: Entregar ficheros}
not_started: {en: With no settlement yet, es: Aún sin liquidaciones}
years: {en: Years, es: Ejercicios}
months: {en: Months, es: Meses}
annual: {en: Annual, es: Anual}
month_issued: {en: Issued, es: Emitido}
month_covered: {en: Included, es: Incluido}
month_draft: {en: Draft, es: Borrador}
month_delivered: {en: Delivered, es: Entregado}
month_blocked: {en: Blocked, es: Bloqueado}
month_voided: {en: Voided, es: Anulado}
month_under_way: {en: Under way, es: En curso}
month_empty: {en: Not delivered, es: Sin entregar}
cumulative_by_company: {en: Cumulative pay by company, es: Acumulado por empresa}
legend_issued: {en: Issued, es: Emitido}
legend_draft: {en: In draft, es: En borrador}
with_draft: {en: With the draft, es: Con el borrador}
all_companies: {en: "See all {count} companies", es: "Ver las {count} empresas"}
no_runs: {en: Nothing has been settled yet., es: Todavía no se ha liquidado nada.}
