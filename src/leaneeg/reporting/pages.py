"""Self-contained HTML pages. Every value is escaped, and every image is inside the page."""

from base64 import b64encode
from typing import Any

from jinja2 import Environment, PackageLoader, StrictUndefined

from leaneeg.reporting.claims import REASONS
from leaneeg.reporting.tables import cells, number

#: The CSS pixels that one of a figure's takes.
SCREEN_SHARE = 0.68


def render(template: str, **content: Any) -> str:
    """Fill in one of the package's templates."""
    environment = Environment(
        loader=PackageLoader("leaneeg.reporting"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters.update(number=number, cells=cells, png=_data_uri, shown_width=_shown_width)
    environment.globals.update(reasons=REASONS)
    return environment.get_template(template).render(content)


def _data_uri(image: bytes) -> str:
    return "data:image/png;base64," + b64encode(image).decode()


def _shown_width(image: bytes) -> int:
    """In CSS pixels. A PNG's header has its width, and a screen shows it larger than print does."""
    return round(SCREEN_SHARE * int.from_bytes(image[16:20], "big"))
