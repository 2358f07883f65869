"""The frame of DIN EN 1996-1-1/NA, Annex NA.C. Its algebra is recalled."""

from functools import cached_property as value
from itertools import product

from reference.combinations import PERMANENT
from reference.loads import Loads
from reference.state import OutOfScope

# Lehrportal, Script III: in dwellings and offices half the imposed load may lie on all spans.
HALF_ON_ALL_SPANS = ("A", "B")


class NodeMoments(Loads):
    # docs/walls-general.md and the cases: the far ends of slabs are hinged, those of walls fixed.
    slab_fixed = False
    slab2_fixed = False
    node_cracks_handled = False

    def wall_stiffness(self, suffix=""):
        """A neighbour is like this wall in all that is not given for it.

        Where the slab bears on only a, no wall is thicker than that at the node (recalled).
        """
        t = self.maybe(f"t{suffix}", self.t)
        t = min(t, self.t_node) if self.t_node < self.t else t
        modulus = self.maybe(f"E{suffix}") or self.E
        return 4 * modulus * t**3 / 12 / self.maybe(f"h{suffix}", self.h)

    @value
    def slabs(self):
        """For each span: its stiffness, and its fixed-end moment under a unit load."""
        if self.slab != "concrete":
            raise OutOfScope("the frame needs concrete slabs")
        spans = [(self.l_node, self.slab_fixed, 1)]
        if not self.end_support:
            spans.append((self.l_node2, self.slab2_fixed, -1))
        rigidity = self.E_slab * self.t_slab**3 / 12
        return [
            ((4 if fixed else 3) * rigidity / span, sign * span**2 / (12 if fixed else 8))
            for span, fixed, sign in spans
        ]

    def share(self, neighbour):
        """The wall's part of the unbalanced moment, reduced by η."""
        slabs = sum(stiffness for stiffness, _ in self.slabs)
        walls = self.wall_stiffness() + neighbour
        eta = 1 - min(slabs / walls, 2) / 4
        return eta * self.wall_stiffness() / (walls + slabs)

    @value
    def node_share_head(self):
        if self.centring:
            return 0.0
        return self.share(0.0 if self.top_storey else self.wall_stiffness("_above"))

    @value
    def node_share_foot(self):
        return self.share(self.wall_stiffness("_below"))

    def moments_at(self, node):
        """The wall's end moment under each pattern of the imposed load."""

        def always_there(action):
            if action.category in PERMANENT:
                return 1.0
            return 0.5 if action.category in HALF_ON_ALL_SPANS else 0.0

        full = self.total(lambda action: self.slab_load_of(action, node))
        least = self.total(lambda action: always_there(action) * self.slab_load_of(action, node))
        if full == least == 0:
            return [0.0]
        share = self.node_share_head if node == "head" else -self.node_share_foot
        by_span = [(unit * full, unit * least) for _, unit in self.slabs]
        moments = [share * sum(pattern) for pattern in product(*by_span)]
        if not self.node_cracks_handled or self.maybe("e_head"):
            return moments  # by convention: a load that stands off centre does not turn away
        # docs/walls-general.md: e is cut to a third of the bearing, in place of the stress block.
        # The node turns as a whole, so the cut takes in the moment that fixes the wall in wind.
        most = max(self.at(node).n_Ed, 0.0) * self.t_node / 3
        fixing = self.total(self.at(node).m_of)
        return [min(max(moment + fixing, -most), most) - fixing for moment in moments]

    @value
    def node_moments(self):
        if self.maybe("held_sides") == 1:
            raise OutOfScope("a free-standing wall needs its moments given")
        return list(product(self.moments_at("head"), self.moments_at("foot")))
