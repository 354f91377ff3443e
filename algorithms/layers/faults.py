"""What is often wrong with the values of a field, for `Table.refuse`."""

from ...i18n import later_count

EMPTY = later_count("{count:,} value is empty", "{count:,} values are empty")
NOT_WHOLE = later_count("{count:,} value is not whole", "{count:,} values are not whole")
REPEATED = later_count("{count:,} value is repeated", "{count:,} values are repeated")
UNKNOWN = later_count("{count:,} value is not known", "{count:,} values are not known")
WRONG = later_count("{count:,} value is wrong", "{count:,} values are wrong")
ZERO = later_count("{count:,} value is zero", "{count:,} values are zero")
