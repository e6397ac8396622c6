"""Compile a user's function again from its source, with calls that tell which parts run.

A *part* is an expression or a statement that uses a variable, and that a trial may skip. It is none
if it lies in an exception handler, if it can only lead to a failure, or if it only takes a note.
"""

from __future__ import annotations
import __future__

import ast
import copy
import functools
import inspect
from collections.abc import Iterator
from types import CodeType, FunctionType
from typing import Any, NamedTuple, TypeAlias

PROBE = "_reencode_sym_probe"
"""The variable through which the new code reports."""

Place: TypeAlias = tuple[str, int, int]
"""A file, a line, and a number that tells the places of one line apart."""

_Scope: TypeAlias = ast.FunctionDef | ast.Lambda
_ZERO_TESTS = ("is_zero", "hamming_weight")


class Rewritten(NamedTuple):
    code: CodeType
    entry: Place
    parts: dict[Place, Place]  # each, with the entry of the function that it is in
    asserts: bool


def rewritten(function: FunctionType) -> Rewritten | None:
    """Return the new code of a function, or None if its source cannot be found."""
    code = function.__code__
    if (node := _definition(code)) is None:
        return None
    rewriter = _Rewriter(node := copy.deepcopy(node), function)
    entry, node = rewriter.place(node), rewriter.visit(node)
    if isinstance(node, ast.FunctionDef):
        node.name, node.decorator_list, node.returns = f"{PROBE}_of", [], None
    node.args.defaults, node.args.kw_defaults = [], [None] * len(node.args.kwonlyargs)
    module = ast.parse(f"def outer({', '.join([*code.co_freevars, PROBE])}): pass")
    module.body[0].body = [node if isinstance(node, ast.stmt) else ast.Expr(node)]  # type: ignore[attr-defined]
    flags = __future__.annotations.compiler_flag
    found = compile(ast.fix_missing_locations(module), code.co_filename, "exec", flags, True, 0)
    while found.co_name not in (f"{PROBE}_of", "<lambda>"):
        found = next(c for c in reversed(found.co_consts) if isinstance(c, CodeType))
    return Rewritten(found.replace(co_name=code.co_name), entry, rewriter.parts, rewriter.asserts)


def _definition(code: CodeType) -> _Scope | None:
    try:
        scopes = _scopes("".join(inspect.findsource(code)[0]))
    except (OSError, SyntaxError):
        return None
    found = scopes.get((code.co_name, code.co_firstlineno), [])
    spots = [(line, column) for line, _, column, _ in code.co_positions() if line and column]

    def fit(node: Any) -> tuple[int, tuple[int, int]]:
        """Tell the lambdas of one line apart: take the innermost that holds most of the code."""
        start = node.body.lineno, node.body.col_offset
        end = node.body.end_lineno, node.body.end_col_offset
        return sum(start <= spot < end for spot in spots), start

    return max(found, key=fit) if len(found) > 1 else next(iter(found), None)


@functools.lru_cache(16)
def _scopes(source: str) -> dict[tuple[str, int], list[_Scope]]:
    """Return the functions in a file, by their names and first lines."""
    found: dict[tuple[str, int], list[_Scope]] = {}
    for node in ast.walk(ast.parse(source)):
        if isinstance(node, ast.FunctionDef):
            first = min(each.lineno for each in (node, *node.decorator_list))  # type: ignore[attr-defined]
            found.setdefault((node.name, first), []).append(node)
        elif isinstance(node, ast.Lambda):
            found.setdefault(("<lambda>", node.lineno), []).append(node)
    return found


class _Rewriter(ast.NodeTransformer):
    def __init__(self, top: _Scope, function: FunctionType) -> None:
        self._top, self._function = top, function
        self._numbers = {node: number for number, node in enumerate(ast.walk(top))}
        self._exempt = {node for root in _needless(top) for node in ast.walk(root)}
        self._scope: _Scope = top
        self.parts: dict[Place, Place] = {}
        self.asserts = False

    def place(self, node: Any) -> Place:
        number = self._numbers[node] + 2**16 * self._top.col_offset
        return self._function.__code__.co_filename, node.lineno, number

    def visit_FunctionDef(self, node: Any) -> Any:
        outer, self._scope = self._scope, node
        entry = _call("ran", node, ast.Constant(self.place(node)))  # type: ignore[arg-type]
        if isinstance(node, ast.Lambda):
            node.body = ast.BoolOp(ast.Or(), [entry, self._returned(node.body)])
        else:
            node.body = [ast.Expr(entry), *self.generic_visit(ast.Module(node.body, [])).body]  # type: ignore[attr-defined]
        self._scope = outer
        return node

    visit_Lambda = visit_FunctionDef

    def visit_Return(self, node: ast.Return) -> ast.AST:
        node.value = node.value and self._returned(node.value)
        return node

    def visit_Assert(self, node: ast.Assert) -> ast.AST:
        self.asserts, place = True, ast.Constant(self.place(node))  # type: ignore[arg-type]
        node.test = _call("asserted", node.test, place, self._test(node.test))
        return node

    def visit_Raise(self, node: ast.Raise) -> ast.AST:
        self.asserts |= any(getattr(x, "id", "") == "AssertionError" for x in ast.walk(node))
        return node

    def visit_If(self, node: Any) -> ast.AST:
        test, node.test = self._test(node.test), ast.Constant(None)
        self.generic_visit(node).test = test  # type: ignore[attr-defined]
        return node  # type: ignore[no-any-return]

    visit_While = visit_If

    def visit_IfExp(self, node: ast.IfExp) -> ast.AST:
        node.test = self._test(node.test)
        node.body, node.orelse = self._part(node.body), self._part(node.orelse)
        return node

    def visit_BoolOp(self, node: ast.BoolOp) -> ast.AST:
        node.values = list(map(self._test, node.values))
        return node

    def visit_comprehension(self, node: ast.comprehension) -> ast.AST:
        node.iter, node.ifs = self.visit(node.iter), list(map(self._test, node.ifs))
        return node

    def visit_GeneratorExp(self, node: Any) -> ast.AST:
        node.generators = list(map(self.visit, node.generators))
        for name in {"elt", "value"} & set(node._fields):
            item = getattr(node, name)
            computes = _has(item, ast.Call, ast.Compare, ast.BinOp, ast.Subscript)
            setattr(node, name, self._part(item) if computes else item)
        return node  # type: ignore[no-any-return]

    visit_ListComp = visit_SetComp = visit_DictComp = visit_GeneratorExp

    def visit_Assign(self, node: Any) -> Any:
        return self._statement(node, bool(node.value) and _has(node.value, ast.Name))

    visit_AugAssign = visit_AnnAssign = visit_Assign

    def visit_Expr(self, node: ast.Expr) -> Any:
        value = node.value
        yields = isinstance(value, ast.Yield | ast.YieldFrom) and _has(value, ast.Name)
        checks = isinstance(value, ast.Call) and not self._takes_note(value.func)
        return self._statement(node, yields or checks or _has(value, ast.Compare))

    def visit_Call(self, node: ast.Call) -> ast.AST:
        if isinstance(func := node.func, ast.Attribute) and func.attr in _ZERO_TESTS:
            func.value = self._tested(func.value)
        self.generic_visit(node)
        node.func = node.func if _is_probe(node.func) else _call("twin", node.func, node.func)
        return node

    def visit_Compare(self, node: ast.Compare) -> ast.AST:
        self.generic_visit(node)
        if getattr(node.comparators[0], "value", None) == 0:
            node.left = self._tested(node.left)
        return node

    def visit_UnaryOp(self, node: ast.UnaryOp) -> ast.AST:
        operand = self.visit(node.operand)
        node.operand = self._tested(operand) if isinstance(node.op, ast.Not) else operand
        return node

    def _returned(self, value: ast.expr) -> ast.expr:
        entry = ast.Constant(self.place(self._scope))  # type: ignore[arg-type]
        return _call("returned", value, entry, self._part(value))

    def _test(self, node: ast.expr) -> ast.expr:
        """Rewrite a part whose truth is asked for. A degree there is a test for zero."""
        for inner in ast.walk(node):
            if isinstance(inner, ast.Attribute) and inner.attr == "degree":
                inner.value = self._tested(inner.value)
        return self._part(node, is_test=True)

    def _part(self, node: ast.expr, is_test: bool = False) -> ast.expr:
        """Report an expression once it has a value, so that one which raises does not count."""
        place = self._note(node) if _has(node, ast.Name) else None
        new: ast.expr = self._tested(self.visit(node)) if is_test else self.visit(node)
        return _call("ran", node, place, new) if place else new

    def _statement(self, node: ast.stmt, is_part: bool) -> Any:
        place = self._note(node) if is_part else None
        new = self.generic_visit(node)
        return [ast.Expr(_call("ran", node, place)), new] if place else new

    def _note(self, node: ast.AST) -> ast.expr | None:
        if node in self._exempt:
            return None
        self.parts[place := self.place(node)] = self.place(self._scope)
        return ast.Constant(place)  # type: ignore[arg-type]

    def _tested(self, node: ast.expr) -> ast.expr:
        return _call("tested", node, node) if isinstance(node, ast.Name) else node

    def _takes_note(self, func: ast.expr) -> bool:
        """Whether a call is to a built-in function, or to a method of a local variable."""
        names, known, code = list[str](), self._function.__globals__, self._function.__code__
        while isinstance(func, ast.Attribute):
            names.insert(0, func.attr)
            func = func.value
        if not isinstance(func, ast.Name) or func.id not in known:
            local = (
                getattr(func, "id", "") in code.co_varnames + code.co_freevars + code.co_cellvars
            )
            return bool(names) or not local
        found = functools.reduce(lambda x, name: getattr(x, name, None), names, known[func.id])
        return inspect.isbuiltin(found) or getattr(found, "__module__", "") == "logging"


def _call(method: str, at: ast.AST, *arguments: Any) -> ast.expr:
    func = ast.Attribute(ast.Name(PROBE, ast.Load()), method, ast.Load())
    return ast.copy_location(ast.Call(func, list(arguments), []), at)


def _is_probe(func: ast.expr) -> bool:
    return isinstance(func, ast.Attribute) and getattr(func.value, "id", "") == PROBE


def _has(node: ast.AST, *kinds: type) -> bool:
    return any(isinstance(inner, kinds) for inner in ast.walk(node))


def _needless(top: _Scope) -> Iterator[ast.AST]:
    """Yield what need never run: the handlers of exceptions, and the blocks that can only fail."""
    for node in ast.walk(top):
        if isinstance(node, ast.ExceptHandler):
            yield node
        for block in (getattr(node, "body", None), getattr(node, "orelse", None)):
            if isinstance(block, list) and block and _is_failure(block[-1]):
                ends = (x for step in block for x in ast.walk(step) if isinstance(x, _EXITS))
                yield from block if all(map(_is_failure, ends)) else ()


_EXITS = ast.Return, ast.Break, ast.Continue


def _is_failure(node: ast.AST) -> bool:
    given = getattr(node, "value" if isinstance(node, ast.Return) else "test", None)
    is_false = isinstance(given, ast.Constant) and given.value is False
    return isinstance(node, ast.Raise) or (isinstance(node, ast.Return | ast.Assert) and is_false)
