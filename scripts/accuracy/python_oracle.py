"""Reads file names from stdin, and prints what Python's ast and radon say of each function in them, as JSON."""

import ast
import json
import sys
from collections.abc import Iterator

from radon.visitors import ComplexityVisitor

FUNCTIONS = (ast.FunctionDef, ast.AsyncFunctionDef)
DECISIONS = (ast.BoolOp, ast.IfExp, ast.comprehension)


def own_nodes(node: ast.AST) -> Iterator[ast.AST]:
    for child in ast.iter_child_nodes(node):
        yield child
        if not isinstance(child, FUNCTIONS):
            yield from own_nodes(child)


def is_defined_differently(node: ast.AST) -> bool:
    """True where radon counts by another rule than debtmap."""
    if isinstance(node, (ast.For, ast.AsyncFor, ast.While, ast.Try)):
        return bool(node.orelse)  # radon counts this else
    if isinstance(node, (ast.Assert, ast.arguments)):
        return any(isinstance(inner, DECISIONS) for inner in ast.walk(node))  # radon does not look inside
    if isinstance(node, ast.Assign):
        return isinstance(node.value, ast.Lambda)  # for debtmap, a function of its own
    return isinstance(node, (ast.ClassDef, ast.Match))


def describe(path: str) -> Iterator[dict[str, object]]:
    with open(path, "rb") as file:
        tree = ast.parse(file.read())
    for node in ast.walk(tree):
        if isinstance(node, FUNCTIONS):
            is_comparable = not any(map(is_defined_differently, own_nodes(node)))
            radon = ComplexityVisitor.from_ast(node, no_assert=True).functions[0].complexity
            yield {
                "file": path,
                "name": node.name,
                "line": node.lineno,
                "endLine": node.end_lineno,
                "cyclomatic": radon if is_comparable else None,
            }


json.dump([function for path in sys.stdin.read().splitlines() for function in describe(path)], sys.stdout)
