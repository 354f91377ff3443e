"""How much is read at most. Each limit is far above real use, and below what exhausts memory."""

from __future__ import annotations

from .log import LayerError

MOST_PLACES = 500_000
MOST_ROADS = 5_000_000
MOST_ROWS = 20_000_000
MOST_FILE_MB = 500  # of a CSV file, or of a workbook once unpacked


def refuse_too_many(layer: str, count: int, most: int, what: str) -> None:
    if count > most:
        raise LayerError(
            f'Layer "{layer}" has {count:,} {what}, and at most {most:,} can be read. '
            "Keep those of the area at hand, or work through them in parts."
        )


def refuse_too_large(layer: str, size_bytes: int) -> None:
    if size_bytes > MOST_FILE_MB * 1e6:
        raise LayerError(
            f'Layer "{layer}" holds {size_bytes / 1e6:,.0f} MB, and at most {MOST_FILE_MB:,} MB '
            "can be read. Remove the rows and columns that are not needed, or use a GeoPackage."
        )
