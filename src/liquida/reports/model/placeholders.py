"""Names that stand for other companies in what one company is sent."""

from collections.abc import Collection


def placeholders(company: str, others: Collection[str]) -> dict[str, str]:
    """They sort among themselves, and around `company`, as the real names do, since ties are broken by name."""
    ordered = sorted(others)
    width = len(str(len(ordered)))
    before = next((stem for stem in ("other-", "0-other-") if f"{stem}~" < company), "!!other-")
    after = next((stem for stem in ("other-", "z-other-") if stem > company), f"{company}-other-")
    return {name: f"{before if name < company else after}{at:0{width}}" for at, name in enumerate(ordered, 1)}
