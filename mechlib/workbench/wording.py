"""The solvers advise people who write Python. This gives the same advice to someone who has only the form."""

import re

_ADVICE = {
    r"^Part \d+.* and part \d+.* overlap\b": "This overlaps a part above it",
    r"Move one, or write host\.encasing.*": "Move it, or mark it as embedded if it takes that part’s place.",
    r"For a tabulated profile, write host\.encasing.*": "Mark a tabulated profile as embedded instead.",
    r"Say which part takes it: side=.*": "Choose “couple beside a hinge”, and say which side takes it.",
    r"To join them, write wall\((.*), (.*), (.*)\)\.": r"To join them, write that wall as \1-\2-\3.",
    r"Move one of them, or use a Frame.*": "Move one of them, or use the form for trusses and frames.",
    r"add it with \+ instead": "mark it as material instead",
    r"cut any hole with section - hole": "give any hole a row of its own",
    r"Give its two nodes, or its name:": "There are:",
    r"holds SymPy's imaginary unit I\..*": "has no real value, since symbols count as positive.",
    r"(The answer depends on) (?:whether|the sign of) .{70,}": r"\1 the ratios of the symbols. Use fewer of them.",
    r"^(\w+)_(thickness|radius)\b": r"The \1 \2",
}
_CODE = re.compile(r"\w\(|\w=|\.\w+\(")


def for_the_form(message: str) -> str:
    for pattern, words in _ADVICE.items():
        message = re.sub(pattern, words, message)
    first, *rest = re.split(r"(?<=\.) (?=[A-Z])", message)
    return " ".join([first, *(sentence for sentence in rest if not _CODE.search(sentence))])
