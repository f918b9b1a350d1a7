"""The words found in columns of dates, in English, Spanish, Portuguese and French."""

import re

QUOTES = "'\"‘’‚‛“”„«»‹›`´ "

# Compared by their letters alone, so "n/a", "N.A." and "(na)" are one entry.
_NOT_AVAILABLE = """
    na, nan, nat, nd, nk, nr, ns, nc, ni, sd, si, sf, null, nil, none, blank, empty, missing,
    unk, unkn, unknown, not known, dont know, do not know, not available, unavailable,
    not applicable, not recorded, not reported, not stated, not specified, unspecified,
    not given, not provided, not documented, no data, no date, no info, no information,
    missing data, missing date, date unknown, unknown date, undetermined,
    sin dato, sin datos, sin fecha, sin informacion, sin info, sin registro, sin especificar,
    no aplica, no aplicable, no corresponde, no disponible, no consta, no sabe, no recuerda,
    no registra, no registrado, no registrada, no reportado, no reportada, no informado,
    no informada, no especificado, no especificada, no determinado, no hay dato, no hay datos,
    ns nc, ns nr, se desconoce, se ignora, desconocido, desconocida, fecha desconocida, ign,
    ignorado, ignorada, nulo, vacio, en blanco, faltante,
    sem dado, sem dados, sem data, sem informacao, sem informacoes, sem registro, nao informado,
    nao informada, nao disponivel, indisponivel, nao se aplica, nao aplicavel, nao consta,
    nao sabe, nao registrado, desconhecido, desconhecida, em branco, vazio,
    inconnu, inconnue, date inconnue, non disponible, indisponible, non renseigne,
    non renseignee, non applicable, non precise, non precisee, non communique, non connu,
    non connue, ne sait pas, nsp, sans objet, sans date, pas de donnees, manquant, manquante,
    donnee manquante, donnees manquantes, vide
"""
_MISSING = frozenset(["", *("".join(words.split()) for words in _NOT_AVAILABLE.split(","))])
_PUNCTUATION = re.compile(r"[-‐-―−_./\\?:*()\[\]<>'\"‘’“”«» ]")

_MONTH_NAMES = (
    "january enero janeiro janvier",
    "february febrero fevereiro fevrier",
    "march marzo marco mars",
    "april abril avril",
    "may mayo maio mai",
    "june junio junho juin",
    "july julio julho juillet",
    "august agosto aout",
    "september septiembre setiembre setembro septembre",
    "october octubre outubro octobre",
    "november noviembre novembro novembre",
    "december diciembre dezembro decembre",
)
MONTHS = {
    name[:length]: number
    for number, names in enumerate(_MONTH_NAMES, 1)
    for name in names.split()
    for length in (3, 4, 5, None)
    if name[:length] != "jui"  # juin or juillet
}
WEEKDAY = re.compile(
    r"(?:(?:mon|tues|wednes|thurs|fri|satur|sun)day|lunes|martes|miercoles|jueves|viernes|sabado"
    r"|domingo|(?:segunda|terca|quarta|quinta|sexta)(?:[- ]feira)?|(?:lun|mar|mercre|jeu|vendre"
    r"|same)di|dimanche|mon|tues?|wed|thu(?:rs?)?|fri|sat|sun|lun|mie|jue|vie|sab|dom|seg|ter|qua"
    r"|qui|sex|mer|jeu|ven|sam|dim|le|mar(?=\W+\d+\W+(?:de )?[a-z]|\W+\d+([-/.])\d+\1\d))"
    r"\b[., ]*(?:le )?"
)
# As each language's spreadsheet shows them: #REF!, #¡VALOR!, #NOM?, Err:502, or a narrow column's.
ERROR = re.compile(
    r"#[¡¿]?[a-z/0 ]{3,16}[!?]|#(?:ref|value|valor|div/0|name|num)|err: ?\d{3}|#{3,}"
)
NO_MATCH = ("#n/a", "#n/d", "#n/v")


def means_missing(words: str) -> bool:
    """Whether folded text says that there is no value."""
    # "Sí" and "S/I" have the same letters.
    return words != "si" and _PUNCTUATION.sub("", words) in _MISSING
