"""How much is read at most. Each limit is far above real use, and below what exhausts memory."""

from __future__ import annotations

from ...i18n import Plural, tr
from .log import LayerError

MOST_PLACES = 500_000
MOST_ROADS = 5_000_000
MOST_ROWS = 20_000_000
MOST_FILE_MB = 500  # of a CSV file, or of a workbook once unpacked


def refuse_too_many(layer: str, count: int, most: int, counted: Plural) -> None:
    if count > most:
        amount = counted(count)
        raise LayerError(
            tr(
                'Layer "{layer}" has {amount}, and at most {most:,} can be read. Keep those of the '
                "area at hand, or work through them in parts.",
                layer=layer,
                amount=amount,
                most=most,
            )
        )


def refuse_too_large(layer: str, size_bytes: int) -> None:
    if size_bytes > MOST_FILE_MB * 1e6:
        raise LayerError(
            tr(
                'Layer "{layer}" holds {megabytes:,.0f} MB, and at most {most_file_mb:,} MB can be '
                "read. Remove the rows and columns that are not needed, or use a GeoPackage.",
                layer=layer,
                megabytes=size_bytes / 1000000.0,
                most_file_mb=MOST_FILE_MB,
            )
        )
