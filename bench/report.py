"""The lines of Markdown tables."""
from collections.abc import Iterator


def row(*cells: str) -> str:
    return f"| {' | '.join(cells)} |"


def heading(labels: list[str], figures: list[str]) -> Iterator[str]:
    """Columns of labels stand to the left, and columns of figures to the right."""
    yield row(*labels, *figures)
    yield "|" + "---|" * len(labels) + "--:|" * len(figures)


def milliseconds(seconds: float) -> str:
    return f"{seconds * 1000:.1f}"
