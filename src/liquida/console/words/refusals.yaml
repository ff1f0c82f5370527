# On the command line.
bad_user_name: {en: "A user's name has 1 to {length} printable characters.", es: "El nombre de un usuario tiene de 1 a {length} caracteres imprimibles."}
company_goes_with_role: {en: "--role company needs --company, and no other role takes it.", es: "--role company necesita --company, y los demás perfiles no lo admiten."}
user_exists: {en: "There is a user {name} already. To change them, remove them and add them again.", es: "Ya existe el usuario {name}. Para modificarlo, dele de baja y de nuevo de alta."}
no_such_user: {en: "There is no user {name}. List them with: liquida user list", es: "No existe el usuario {name}. Véalos con: liquida user list"}
no_password: {en: "The password is empty. Type it when asked, or give it on standard input.", es: "La contraseña está vacía. Escríbala cuando se le pida, o pásela por la entrada estándar."}
needs_users:
  en: "The console is opened to {host} only once it has users. Add one with: liquida user add"
  es: "La consola solo se abre a {host} cuando tiene usuarios. Dé de alta uno con: liquida user add"
console_running: {en: "A console is running on {root} already.", es: "Ya hay una consola en marcha sobre {root}."}
cannot_listen: {en: "Cannot listen on {host}, port {port}: {cause}. Try another --port.", es: "No se puede escuchar en {host}, puerto {port}: {cause}. Pruebe con otro --port."}
role_preparer: {en: Preparer, es: Preparación}
role_approver: {en: Approver, es: Aprobación}
role_company: {en: Company, es: Empresa}

# Access.
not_found: {en: "There is nothing at this address. Check it, or go back to the start.", es: "No hay nada en esta dirección. Compruébela o vuelva al inicio."}
token_needed: {en: "Send a user's token, as: Authorization: Bearer TOKEN", es: "Envíe la clave de un usuario, así: Authorization: Bearer CLAVE"}
sign_in_first: {en: Sign in to go on., es: Identifíquese para continuar.}
wrong_password: {en: The user name or the password is wrong., es: El usuario o la contraseña no son correctos.}
too_many_tries: {en: "Too many wrong tries. Wait {seconds} s and try again.", es: "Demasiados intentos fallidos. Espere {seconds} s y vuelva a intentarlo."}
stale_form: {en: "This form has expired, and nothing was done. Open the page again.", es: "Este formulario ha caducado y no se ha hecho nada. Abra de nuevo la página."}
wrong_host: {en: "The console does not answer to this host name. Whoever runs it can allow it with --public-name.", es: "La consola no atiende a este nombre de servidor. Quien la administra puede admitirlo con --public-name."}
other_site: {en: A request from another site is refused., es: No se admiten peticiones desde otro sitio.}
approvers_only: {en: Only an approver may issue or void., es: Solo puede emitir o anular una persona con perfil de aprobación.}
own_run:
  en: You submitted this settlement, or a draft that it is built on, so another approver must issue it.
  es: Usted envió esta liquidación, o un borrador en el que se basa, así que debe emitirla otra persona con perfil de aprobación.

# What was sent.
body_too_large: {en: The form is too long., es: El formulario es demasiado largo.}
bad_order:
  en: "Expected a JSON object with no more than: reason (text), accept (a list of rules) and after (a whole number)."
  es: "Se esperaba un objeto JSON con, como mucho: reason (texto), accept (lista de reglas) y after (número entero)."
no_files: {en: "Choose the files, the ZIP or the workbook to settle.", es: "Elija los ficheros, el ZIP o el libro de Excel que quiere liquidar."}
bad_file_name: {en: "A file cannot be called '{name}'. Rename it.", es: "Un fichero no puede llamarse «{name}». Cámbiele el nombre."}
file_twice: {en: "Two files are called {name}. Send one, or send their folders in a ZIP.", es: "Hay dos ficheros llamados {name}. Envíe uno solo, o envíe sus carpetas en un ZIP."}
too_many_files: {en: "No more than {most} files can be sent at once.", es: "No pueden enviarse más de {most} ficheros a la vez."}
upload_too_large: {en: "{name} passes the limit of {each} GiB a file, or of {total} GiB in all.", es: "{name} supera el límite de {each} GiB por fichero, o el de {total} GiB en total."}
upload_cut_short: {en: "The files did not arrive whole, and nothing was settled. Send them again.", es: "Los ficheros no han llegado enteros y no se ha liquidado nada. Vuelva a enviarlos."}
choose_regime: {en: "Choose a regime ({known}).", es: "Elija un régimen ({known})."}
bad_year: {en: "Give the year as a number, such as 2024.", es: "Indique el ejercicio con un número, como 2024."}
bad_month: {en: "The month must be 1 to 12, or empty for the whole year.", es: "El mes debe ir de 1 a 12, o quedar vacío para el ejercicio completo."}
bad_choice: {en: "{name} must be one of: {known}.", es: "{name} debe ser uno de estos valores: {known}."}
interrupted:
  en: The console stopped before this settlement ended. Submit it again.
  es: La consola se detuvo antes de terminar esta liquidación. Vuelva a enviarla.

mend_the_workbook:
  en: "The delivery is the workbook {name}. Mend it there, and send the whole workbook again."
  es: "La entrega es el libro {name}. Corríjalo y vuelva a enviarlo entero."
mend_which:
  en: "{name} could take the place of several files ({files}). Send the whole delivery again, in a ZIP."
  es: "{name} podría sustituir a varios ficheros ({files}). Envíe de nuevo la entrega completa, en un ZIP."
mend_also:
  en: "These tables could not be taken from the earlier delivery, so send them too: {tables}."
  es: "Estas tablas no pudieron tomarse de la entrega anterior, así que envíelas también: {tables}."
cannot_mend:
  en: "What was issued, or is a what-if, cannot be mended here. Start a new settlement."
  es: Lo ya emitido y las simulaciones no se corrigen aquí. Empiece una nueva liquidación.
no_figures: {en: "This settlement was blocked, so it has no figures.", es: Esta liquidación quedó bloqueada y no tiene cifras.}
change_a_value: {en: Give a new value to at least one parameter., es: Dé un valor nuevo al menos a un parámetro.}
give_a_reason: {en: Say why you accept what you ticked., es: Indique por qué acepta lo que ha marcado.}
give_a_reason_to_void: {en: Say why the issue is voided., es: Indique por qué se anula la emisión.}
tick_it: {en: "Not accepted: {hold}", es: "Sin aceptar: {hold}"}
ledger_moved:
  en: "The ledger or the register of companies changed while you were checking, and nothing was issued. Check these amounts again."
  es: "El libro o el registro de empresas han cambiado mientras revisaba, y no se ha emitido nada. Revise de nuevo estos importes."
only_the_last: {en: Only the last issue that stands can be voided., es: Solo puede anularse la última emisión vigente.}

# Failures.
reports_withheld:
  en: The stored reports of this settlement name other companies, and cannot be written again with the same figures. Your statement stands.
  es: Los informes guardados de esta liquidación nombran a otras empresas y no pueden rehacerse con las mismas cifras. Su estado de liquidación sigue siendo válido.
ask_the_regulator:
  en: "This cannot be served now. If it goes on, tell whoever gave you access."
  es: "Ahora no es posible atender esta petición. Si persiste, avise a quien le dio acceso."
system_failed:
  en: "The server could not read or write a file: {cause}. Tell whoever runs the console."
  es: "El servidor no ha podido leer o escribir un fichero: {cause}. Avise a quien administra la consola."
unexpected:
  en: "The console met a fault of its own. Tell whoever runs it, who has the details."
  es: "La consola ha tenido un fallo interno. Avise a quien la administra, que dispone del detalle."
failure: {en: That could not be done, es: No se ha podido hacer}
failure_401: {en: You are not signed in, es: No ha iniciado sesión}
failure_403: {en: That is not allowed, es: Operación no permitida}
failure_404: {en: Page not found, es: Página no encontrada}
go_home: {en: Go to the start, es: Ir al inicio}
