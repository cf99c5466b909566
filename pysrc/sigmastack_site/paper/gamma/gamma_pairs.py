"""The words of one length that γ moves, each beside its image."""

from functools import partial

from sigmastack.bijections.gamma import gamma
from sigmastack.drawing.gallery import gallery_scene
from sigmastack.families.words import words_avoiding
from sigmastack_site.paper.gamma.swap_scenes import pair_tile
from sigmastack_site.toolkit import fields
from sigmastack_site.toolkit.controls import controls, switch
from sigmastack_site.toolkit.display import both_widths, sentence
from sigmastack_site.toolkit.figure import Figure, View

_LENGTHS = {str(n): f"Length {n}" for n in (5, 6)}


class GammaPairs(Figure):
    n = fields.choice("6", "Length", _LENGTHS)

    def view(self) -> View:
        n = int(self.n)
        words = list(words_avoiding("12231").list(n))
        moved = {word: image for word in words if (image := gamma(word)) != word}
        rows = max(map(max, moved))
        tiles = []
        for word, image in moved.items():
            there, back = next(gamma.steps(word)), next(gamma.inverse.steps(image))
            if there.occurrence and back.occurrence:
                tiles.append(pair_tile((word, there.occurrence), (image, back.occurrence), rows))
        told = (
            f"Of the {len(words)} words of length {n} that avoid 12231, "
            f"{len(words) - len(moved)} avoid 12321 as well. That leaves {len(moved)} to pair off."
        )
        gallery = partial(gallery_scene, tiles, "; ".join(tile.description for tile in tiles))
        return View(
            controls(switch(self, "n")),
            both_widths(gallery, "gamma-pairs"),
            sentence(told),
            announce=told,
        )


FIGURE = GammaPairs
