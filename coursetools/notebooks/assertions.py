"""Run a `verify` cell to its end, and tell every failed assertion with the values it compared.

The kernel loads this file by its path, so it imports nothing from the course.
"""

import ast
from typing import Any

_WORTH_SHOWING = (ast.Name, ast.Attribute, ast.Subscript, ast.Call, ast.BinOp)
_OWN_SCOPE = (ast.Lambda, ast.GeneratorExp, ast.ListComp, ast.SetComp, ast.DictComp, ast.JoinedStr)


class _Recorder:
    def __init__(self) -> None:
        self.values: dict[str, Any] = {}
        self.failures: list[str] = []

    def note(self, expression: str, value: Any) -> Any:
        self.values[expression] = value
        return value

    def judge(self, statement: str, passed: Any) -> None:
        if not passed:
            shown = ((name, _short(value)) for name, value in self.values.items())
            lines = [f"    {name} = {value}" for name, value in shown if value]
            self.failures.append("\n".join([statement, *lines]))
        self.values = {}


def _short(value: Any) -> str:
    """A number, a word or a few of them. Anything larger is not shown."""
    if hasattr(value, "tolist") and getattr(value, "size", 99) <= 12:
        value = value.tolist()
    if isinstance(value, float):
        return f"{value:.6g}"
    if isinstance(value, list | tuple) and len(value) <= 12:
        return f"[{', '.join(_short(item) or '...' for item in value)}]"
    if callable(value):
        return ""
    shown = repr(value)
    return shown if len(shown) < 160 and "\n" not in shown and " at 0x" not in shown else ""


def _call(method: str, label: str, value: ast.expr) -> ast.Call:
    function = ast.Attribute(ast.Name("_recorder", ast.Load()), method, ast.Load())
    return ast.Call(function, [ast.Constant(label), value], [])


class _NoteValues(ast.NodeTransformer):
    def visit(self, node: ast.AST) -> Any:
        if isinstance(node, _OWN_SCOPE) or isinstance(getattr(node, "ctx", None), ast.Store):
            return node
        label = ast.unparse(node)
        self.generic_visit(node)
        return _call("note", label, node) if isinstance(node, _WORTH_SHOWING) else node


class _SoftenAssertions(ast.NodeTransformer):
    def visit_Assert(self, node: ast.Assert) -> ast.Expr:
        statement = ast.unparse(node)
        return ast.Expr(_call("judge", statement, _NoteValues().visit(node.test)))


def verify(source: str, namespace: dict[str, Any]) -> None:
    recorder = namespace["_recorder"] = _Recorder()
    for statement in ast.parse(source).body:
        text = ast.unparse(statement)
        module = _SoftenAssertions().visit(ast.Module([statement], []))
        try:
            exec(compile(ast.fix_missing_locations(module), "<verify>", "exec"), namespace)
        except Exception as error:
            recorder.failures.append(f"{text}\n    {type(error).__name__}: {error}")
    if recorder.failures:
        raise AssertionError("\n".join(recorder.failures))
