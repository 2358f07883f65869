"""The inputs of a wall, named as in a case file. Units are kN and m; None is "not given"."""

from dataclasses import dataclass, field, fields

MPA = 1000.0  # kN/m² in one N/mm²
SECTIONS = ("head", "middle", "foot")

Number = float | None
Flag = bool | None
Name = str | None


@dataclass(frozen=True)
class Action:
    """A characteristic action, stated by its loads or by its effects."""

    id: str
    category: str
    exclusive_group: Name = None

    n_head: float = 0.0
    e_head: float = 0.0  # of n_head, from the middle of the bearing towards the room
    slab_load: Number = 0.0
    slab_load_below: Number = None  # by default as slab_load
    lateral_load: float = 0.0
    H_head: float = 0.0

    n_k: Number = None
    m_k: Number = None
    v_k: Number = None
    N_k: Number = None
    M_k: Number = None
    V_k: Number = None


@dataclass(frozen=True)
class Bearing:
    """A concentrated design load on the head of a wall."""

    id: str
    N_Edc: Number = None
    l_b: Number = None  # along the wall
    t_b: Number = None
    a_1: Number = None  # to the nearer end of the wall
    h_c: Number = None
    e_b: Number = None


@dataclass(frozen=True)
class Wall:
    # Geometry
    t: Number = None
    l: Number = None  # noqa: E741
    h: Number = None
    held_sides: Number = None
    b: Number = None
    position: Name = None
    top_storey: Flag = None

    # Masonry
    unit: Name = None
    strength_class: Number = None
    mortar: Name = None
    head_joints: Name = None
    perforation: Name = None
    grip_holes: Flag = None
    longitudinal_joint: Flag = None
    sound_pier: Flag = None
    f_k: Number = None
    sigma_0: Number = None
    f_vk0: Number = None
    f_bt_cal: Number = None
    f_bz: Number = None
    E: Number = None
    phi_inf: Number = None
    lambda_c: Number = None
    overlap_ratio: Number = None
    l_ol: Number = None
    h_u: Number = None
    l_u: Number = None

    # Slabs, and the walls beyond them
    slab: Name = None
    end_support: Flag = None
    a: Number = None
    centring: Flag = None
    l_f: Number = None
    l_f2: Number = None
    l_f_cross: Number = None
    l_f2_cross: Number = None
    slab_fixed: Flag = None
    slab2_fixed: Flag = None
    slab_tributary: Number = None
    t_slab: Number = None
    E_slab: Number = None
    t_above: Number = None
    E_above: Number = None
    h_above: Number = None
    t_below: Number = None
    E_below: Number = None
    h_below: Number = None
    node_cracks_handled: Flag = None

    # Characteristic loads: totals at the foot, or the parts that make them up
    n_Gk: Number = None
    n_Qk: Number = None
    n_Sk: Number = None
    n_Gk_min: Number = None
    n_G_head: Number = None
    n_Q_head: Number = None
    e_head: Number = None  # of the load from above; the slab's moments come on top
    g_wall: Number = None
    g_k: Number = None
    q_k: Number = None
    imposed_category: Name = None
    w_k: Number = None
    b_wind: Number = None
    lateral_fixity: Number = None
    N_Gk: Number = None
    N_Qk: Number = None
    M_Gk: Number = None
    V_Wk: Number = None
    M_Wk: Number = None
    actions: tuple[Action, ...] = ()
    bearings: tuple[Bearing, ...] = ()

    # Design forces
    situation: Name = None
    n_Ed: Number = None
    m_Ed: Number = None
    v_Ed: Number = None
    N_Ed: Number = None
    M_Ed: Number = None
    V_Ed: Number = None

    # Shear walls
    shear_model: Name = None
    shear_from_wind: Flag = None
    psi_v: Number = None
    e_o: Number = None

    # Cellar walls
    h_e: Number = None
    b_c: Number = None
    gamma_e: Number = None
    q_k_ground: Number = None

    # Building, site and options
    height: Number = None
    h_tot: Number = None
    n_storeys: Number = None
    L_x: Number = None
    L_y: Number = None
    altitude: Number = None
    north_german_plain: Flag = None
    load_shortcut: Flag = None

    # Rarer inputs, judgements, and any value that is given in place of being computed
    given: dict = field(default_factory=dict)
    # The same for one section: {"head": {"m_Ed": 3.2}}
    at: dict = field(default_factory=dict)

    @classmethod
    def of(cls, **values):
        """A wall from any names; those without a field go into `given`."""
        names = {f.name for f in fields(cls)}
        rest = {name: values.pop(name) for name in list(values) if name not in names}
        return cls(given=values.pop("given", {}) | rest, **values)

    def inputs(self):
        named = {k: v for k, v in vars(self).items() if v is not None and v != ()}
        del named["given"], named["at"]
        return named | self.given
