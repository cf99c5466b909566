"""A field for a member of one of the sets that the maps join."""

from typing import Any

from sigmastack.bijections.domains import Domain
from sigmastack.objects.base import Combinatorial
from sigmastack_site.toolkit import fields
from sigmastack_site.toolkit.figure import Field


def member_field[Kind: Combinatorial[Any]](
    domain: Domain[Kind], default: str, label: str, *, limit: int
) -> Field[Kind]:
    """Return a field that refuses an object outside the set, and says which pattern it contains."""
    typed = fields.typed(domain.kind, default, label, limit=limit)
    return fields.refined(typed, lambda member, _: domain.admit(member))
