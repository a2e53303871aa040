"""The changes that are tried: some of cosmic-ray's, and the slips that are typical of a formula."""

from collections.abc import Iterator
from typing import Any

import parso
from cosmic_ray.operators.operator import Operator
from cosmic_ray.operators.provider import OperatorProvider

# A node of parso's tree.
Node = Any

_STANDARD = (
    *(f"ReplaceBinaryOperator_{pair}" for pair in ("Add_Sub", "Sub_Add", "Mul_Div", "Div_Mul")),
    *(f"ReplaceComparisonOperator_{pair}" for pair in ("Lt_GtE", "LtE_Gt", "Gt_LtE", "GtE_Lt")),
    *(f"ReplaceComparisonOperator_{pair}" for pair in ("Eq_NotEq", "NotEq_Eq")),
    *("ReplaceUnaryOperator_Delete_Not", "ReplaceUnaryOperator_Delete_USub"),
    *("ReplaceTrueWithFalse", "ReplaceFalseWithTrue", "ReplaceAndWithOr", "ReplaceOrWithAnd"),
    *("ReplaceBreakWithContinue", "ReplaceContinueWithBreak", "NumberReplacer"),
)
_PAIRS = (("minimum", "maximum"), ("min", "max"), ("at_most", "at_least"), ("any", "all"))
OPPOSITES = dict(_PAIRS) | {second: first for first, second in _PAIRS}
# Each is easily written for the other: as an attribute, as a key, or as a name that the function has.
_LOOK_ALIKES = (
    *(("d", "h"), ("h_c", "h"), ("d_h", "d"), ("L_s", "L"), ("N_cf", "N_p"), ("f_y", "f_u")),
    *(("γ_G", "γ_Q"), ("beam", "simple_beam"), ("permanent", "imposed"), ("bending", "shear")),
    *(("effective_area", "area"), ("centroid", "plastic_axis"), ("cylinder_strength", "cube_strength")),
    *(("rib_width", "pitch"), ("rib_width", "neck_width"), ("rib_width", "rib_bottom_width")),
    *(("length", "width"), ("sagging_resistance", "hogging_resistance")),
    *(("bearing_resistance", "internal_bearing_resistance"), ("unit_weight", "dry_density")),
)


class Rewrite(Operator):  # type: ignore[misc]
    """An operator that is given as the source texts that may take a node's place."""

    def rewrites(self, node: Node) -> Iterator[str]:
        raise NotImplementedError

    def mutation_positions(self, node: Node) -> list[tuple[object, object]]:
        return [(node.start_pos, node.end_pos) for _ in self.rewrites(node)]

    def mutate(self, node: Node, index: int) -> Node:
        text = list(self.rewrites(node))[index]
        return parso.python.tree.Name(text, node.start_pos, node.get_first_leaf().prefix)

    @classmethod
    def examples(cls) -> tuple[()]:
        return ()


class Opposite(Rewrite):
    """`minimum` for `maximum`, `at_most` for `at_least`, and so on."""

    def rewrites(self, node: Node) -> Iterator[str]:
        if node.type == "name" and node.value in OPPOSITES and node.get_next_leaf() != "=":
            yield OPPOSITES[node.value]


class DropOperand(Rewrite):
    """A factor, a term, or one side of `and` or `or` is left out."""

    def rewrites(self, node: Node) -> Iterator[str]:
        if node.type not in ("term", "arith_expr", "and_test", "or_test"):
            return
        parts = node.children
        if parts[1] not in ("/", "-"):
            yield _text(parts[2:])
        for index in range(1, len(parts), 2):
            yield _text([*parts[:index], *parts[index + 2 :]])


class DropBound(Rewrite):
    """One argument of a minimum or a maximum is left out."""

    def rewrites(self, node: Node) -> Iterator[str]:
        if node.type != "arglist" or any(child.type == "argument" for child in node.children):
            return
        called = node.parent.get_previous_leaf().value
        if called not in ("minimum", "maximum", "min", "max"):
            return
        arguments = [_text([child]) for child in node.children[::2]]
        for index in range(len(arguments)):
            kept = ", ".join([*arguments[:index], *arguments[index + 1 :]])
            yield f"[{kept}]" if called in ("min", "max") else kept


class DropGuard(Rewrite):
    """`.unless(...)` withholds nothing, or `abs` keeps the sign."""

    def rewrites(self, node: Node) -> Iterator[str]:
        if node.type == "trailer" and node.children[0] == "(" and node.get_previous_leaf().value == "unless":
            yield "([])"
        if node.type == "name" and node.value == "abs":
            yield "(lambda x: x)"


class DropYield(Rewrite):
    """A check, or a whole group of them, is never made."""

    def rewrites(self, node: Node) -> Iterator[str]:
        if node.type == "yield_expr":
            yield "yield from ()"


class FixCondition(Rewrite):
    """A condition always holds, or never does."""

    def rewrites(self, node: Node) -> Iterator[str]:
        if node.parent is None or node.type in ("operator", "keyword"):
            return
        before = node.get_previous_sibling()
        if before is not None and before.type == "keyword" and before.value in ("if", "elif"):
            yield f"({_text([node])}) and False"
            yield f"({_text([node])}) or True"


class LookAlike(Rewrite):
    """A quantity gives way to one that is easily taken for it."""

    def rewrites(self, node: Node) -> Iterator[str]:
        if node.type not in ("name", "string") or node.get_next_leaf() == "=":
            return
        word = node.value.strip('"')
        others = [other for pair in _LOOK_ALIKES if word in pair for other in pair if other != word]
        if node.type == "string":
            yield from (f'"{other}"' for other in others)
        elif node.get_previous_leaf() == ".":
            yield from others
        elif node.get_previous_leaf() != "def":
            yield from (other for other in others if other in node.get_root_node().get_used_names())


def operators() -> list[Operator]:
    standard = [OperatorProvider()[name]() for name in _STANDARD]
    own = (Opposite, DropOperand, DropBound, DropGuard, DropYield, FixCondition, LookAlike)
    return [*standard, *(operator() for operator in own)]


def _text(nodes: list[Node]) -> str:
    return "".join(node.get_code() for node in nodes).strip()
