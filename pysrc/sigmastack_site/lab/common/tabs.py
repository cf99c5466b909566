"""Fields that belong to one tab of a figure."""

from sigmastack_site.toolkit.figure import Field


def in_tab[T](key: str, tab: str, field: Field[T]) -> Field[T]:
    """Return the field, read as its default unless the field `key` holds `tab`.

    So a typo that is left behind in one tab is kept, and does not block the others.
    """
    read = field.read
    field.read = lambda text, figure: read(
        text if figure.texts[key] == tab else field.default, figure
    )
    return field
