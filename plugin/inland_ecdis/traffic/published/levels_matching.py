"""Which reports, of several sources, are of one and the same gauge."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from inland_ecdis.base.earth_centred import to_points
from inland_ecdis.chart.waterways.landmarks import Landmarks

SAME_PLACE_M = 100.0
_SAME_NAME_M = 1000.0


class GaugePost(NamedTuple):
    """What one source calls a gauge, and where it has it."""

    source: str
    code: str | None  # the key that AIS gives it, or else its ISRS code
    name: str | None
    lon: float | None
    lat: float | None


class GaugePosts:
    """Finds a gauge among many: by its code, by its name nearby, or by its place where that leaves no doubt."""

    def __init__(self, posts: Sequence[GaugePost], landmarks: Landmarks) -> None:
        self._posts, self._landmarks = posts, landmarks
        self._points = to_points(*np.array([(post.lon, post.lat) for post in posts], float).reshape(-1, 2).T)
        self._by_code: dict[str | None, int] = {}
        for index, post in enumerate(posts):
            self._by_code.setdefault(post.code, index)

    def first_like(self, post: GaugePost) -> int | None:
        """The index of the first post that is this gauge."""
        found = [self._by_code[post.code]] if post.code and post.code in self._by_code else []
        if post.lon is None or post.lat is None:
            return min(found, default=None)
        away_m = np.linalg.norm(self._points - to_points(post.lon, post.lat), axis=1)
        near = {index: self._posts[index] for index in np.flatnonzero(away_m <= _SAME_NAME_M).tolist()}
        others = {index: other for index, other in near.items() if _may_be_one(post, other)}
        found += [index for index, other in others.items() if post.name and letters(post.name) == letters(other.name)]
        here = [index for index in near if away_m[index] <= SAME_PLACE_M]
        # The gauges above and below a lock are close together, and metres apart in level.
        is_plain = max(Counter(near[index].source for index in here).values(), default=0) == 1
        if is_plain and others and not self._landmarks.lock_near(post.lon, post.lat):
            found += [index for index in here if index in others]
        return min(found, default=None)


def letters(name: str | None) -> str:
    """A name as it is compared."""
    return "".join(filter(str.isalnum, (name or "").casefold()))


def _may_be_one(post: GaugePost, other: GaugePost) -> bool:
    are_numbered = all((each.code or "").startswith("gauge") for each in (post, other))
    return post.source != other.source and not (are_numbered and post.code != other.code)
