"""Compile the scenes, which are plain Python, for the display's processor.

The model runs the same functions as they stand, so a layout is written once. They keep to this part of the language:

- Values are integers of 24 bits. `+`, `-`, `&`; `*` with a right side of 0 or more; `//` and `%` of a value of 0 or
  more by one from 1 to 2047. Whatever uses no variable is worked out here, and may be any Python.
- Assignment, `if`, `while`, `break`, `return`, `x if c else y`; `for` over a `range` with a constant rising step, or
  over bytes. Conditions may use one comparison at a time, `and`, `or` and `not`.
- Calls that give every argument by position, with no recursion. A function's annotation says if it returns a value.
- Indexing of constant tuples and bytes.
- The argument `screen`, whose members are the processor's inputs, outputs and shared variables.

Anything else is refused, but these are not checked: the ranges of variables; that at most 16 values wait at once; that
bytes in a `for` hold no zero; and that a `for`'s variable is neither set inside its loop nor read after it.
"""

import ast
import inspect
import textwrap
from collections.abc import Callable
from numbers import Integral
from typing import Any, NoReturn

from musicbox_hdl.display import instructions as op
from musicbox_hdl.display.linker import Function, Linker, Place, Routine, Step
from musicbox_hdl.display.screen import INPUTS, READINGS, SHARED
from musicbox_hdl.display.shapes import FIELD_BITS

_ARITHMETIC = {
    ast.Add: op.ADD,
    ast.Sub: op.SUBTRACT,
    ast.BitAnd: op.AND,
    ast.Mult: op.MULTIPLY,
    ast.FloorDiv: op.DIVIDE,
}
# For each comparison: whether to subtract the left side from the right, and the jumps for when it fails and holds.
_COMPARISONS = {
    ast.Eq: (False, op.IF_NOT_ZERO, op.IF_ZERO),
    ast.NotEq: (False, op.IF_ZERO, op.IF_NOT_ZERO),
    ast.Lt: (False, op.IF_NOT_NEGATIVE, op.IF_NEGATIVE),
    ast.GtE: (False, op.IF_NEGATIVE, op.IF_NOT_NEGATIVE),
    ast.Gt: (True, op.IF_NOT_NEGATIVE, op.IF_NEGATIVE),
    ast.LtE: (True, op.IF_NEGATIVE, op.IF_NOT_NEGATIVE),
}


def compile_scene(main: Function) -> op.Program:
    """A program that calls `main(screen)` and halts."""
    linker = Linker()
    return linker.link(_compiled(main, linker))


def _compiled(function: Function, linker: Linker, callers: tuple[Function, ...] = ()) -> Routine:
    if function not in linker.routines:
        linker.routines[function] = _Translator(function, linker, callers).routine
    return linker.routines[function]


def _gives_value(function: Function) -> bool:
    return function.__annotations__.get("return") is not None


def _always_returns(statement: ast.stmt) -> bool:
    if isinstance(statement, ast.If) and statement.orelse:
        return _always_returns(statement.body[-1]) and _always_returns(statement.orelse[-1])
    return isinstance(statement, ast.Return)


def _fits(constant: object) -> bool:
    if isinstance(constant, tuple):
        return all(map(_fits, constant))
    if isinstance(constant, Integral):
        return -(1 << op.WORD_BITS - 1) <= int(constant) < 1 << op.WORD_BITS
    return isinstance(constant, bytes)


def _remainder(value: int, divisor: int) -> int:
    return value - value // divisor * divisor


class _Translator:
    """Makes one function's `routine`. Its variables lie above those of every function that it calls."""

    def __init__(self, function: Function, linker: Linker, callers: tuple[Function, ...]) -> None:
        definition = ast.parse(textwrap.dedent(inspect.getsource(function))).body[0]
        assert isinstance(definition, ast.FunctionDef)
        self._function, self._linker, self._chain = function, linker, (*callers, function)
        parameters = [argument.arg for argument in definition.args.args if argument.arg != "screen"]
        self._variables = {name: Place() for name in ("return", *function.__code__.co_varnames) if name != "screen"}
        self._loop_ends: list[Place] = []
        self._first_variable = 0
        entry = Place()
        self._code: list[Step | Place] = [entry]
        for name in ("return", *reversed(parameters)):
            self._emit(op.STORE, self._variables[name])
        self._block(definition.body[1:] if ast.get_docstring(definition) else definition.body)
        if not _gives_value(function):
            self._statement(ast.Return(None))
        elif not _always_returns(definition.body[-1]):
            self._refuse(definition.body[-1])
        for number, place in enumerate(self._variables.values(), self._first_variable):
            place.number = number
        self.routine = Routine(entry, self._code, self._first_variable + len(self._variables))

    def _emit(self, operation: int, number: int | Place = 0, source: int = op.CONSTANT) -> None:
        place = number if isinstance(number, Place) else Place(number)
        if (operation, source) == (op.PUSH, op.VARIABLE) and self._code[-1] == (op.STORE, op.CONSTANT, place):
            self._code[-1] = (op.KEEP, op.CONSTANT, place)
        else:
            self._code.append((operation, source, place))

    def _refuse(self, node: ast.AST) -> NoReturn:
        first_line = ast.unparse(node).splitlines()[0]
        raise ValueError(f"{self._function.__name__}: the display's processor cannot run `{first_line}`")

    def _constant(self, node: ast.expr) -> Any:
        """The value of an expression that uses no variable, or None."""
        if any(isinstance(part, ast.Name) and part.id in (*self._variables, "screen") for part in ast.walk(node)):
            return None
        return eval(ast.unparse(node), self._function.__globals__)

    def _variable(self, node: ast.expr) -> Place | None:
        match node:
            case ast.Name(name):
                return self._variables.get(name)
            case ast.Attribute(ast.Name("screen"), name) if name in SHARED:
                return self._linker.shared.setdefault(name, Place())
        return None

    def _new_variable(self) -> ast.Name:
        name = f"unnamed {len(self._variables)}"
        self._variables[name] = Place()
        return ast.Name(name)

    def _block(self, statements: list[ast.stmt]) -> None:
        for statement in statements:
            self._statement(statement)

    def _statement(self, node: ast.stmt) -> None:
        match node:
            case ast.Assign([target], value):
                self._push(value)
                self._store(target)
            case ast.AugAssign(target, operator, value):
                self._push(ast.BinOp(target, operator, value))
                self._store(target)
            case ast.Expr(ast.Call(ast.Attribute(ast.Name("screen"), "draw"), [kind])):
                self._push(kind)
                self._emit(op.OUTPUT, list(FIELD_BITS).index("kind"))
            case ast.Expr(ast.Call() as call):
                self._call(self._callee(call, gives_value=False), call.args)
            case ast.If(test, body, otherwise):
                self._choose(test, lambda: self._block(body), (lambda: self._block(otherwise)) if otherwise else None)
            case ast.While(test, body, []):
                self._loop(lambda end: self._jump(test, False, end), body)
            case ast.For(ast.Name() as name, ast.Call(ast.Name("range"), limits, []), body, []):
                self._count(name, limits, body)
            case ast.For(ast.Name() as name, letters, body, []) if isinstance(self._constant(letters), bytes | None):
                self._spell_out(name, letters, body)
            case ast.Break():
                self._emit(op.JUMP, self._loop_ends[-1])
            case ast.Return(result) if bool(result) == _gives_value(self._function):
                if result:
                    self._push(result)
                self._emit(op.JUMP, self._variables["return"], op.VARIABLE)
            case _:
                self._refuse(node)

    def _store(self, target: ast.expr) -> None:
        if variable := self._variable(target):
            self._emit(op.STORE, variable)
        elif isinstance(target, ast.Attribute) and target.attr in FIELD_BITS:
            self._emit(op.OUTPUT, list(FIELD_BITS).index(target.attr))
        else:
            self._refuse(target)

    def _choose(self, test: ast.expr, first: Callable[[], None], second: Callable[[], None] | None) -> None:
        failed, done = Place(), Place()
        self._jump(test, False, failed)
        first()
        if second:
            self._emit(op.JUMP, done)
        self._code.append(failed)
        if second:
            second()
        self._code.append(done)

    def _loop(self, leave_for: Callable[[Place], None], body: list[ast.stmt]) -> None:
        again, end = Place(), Place()
        self._code.append(again)
        leave_for(end)
        self._loop_ends.append(end)
        self._block(body)
        self._loop_ends.pop()
        self._emit(op.JUMP, again)
        self._code.append(end)

    def _count(self, name: ast.Name, limits: list[ast.expr], body: list[ast.stmt]) -> None:
        start, stop, stride = [*([ast.Constant(0)] if len(limits) == 1 else []), *limits, ast.Constant(1)][:3]
        if (self._constant(stride) or 0) <= 0:
            self._refuse(stride)
        self._push(start)
        self._store(name)
        if self._constant(stop) is None:
            self._push(stop)
            self._store(stop := self._new_variable())
        test = ast.Compare(name, [ast.Lt()], [stop])
        self._loop(lambda end: self._jump(test, False, end), [*body, ast.AugAssign(name, ast.Add(), stride)])

    def _spell_out(self, name: ast.Name, letters: ast.expr, body: list[ast.stmt]) -> None:
        def next_letter(end: Place) -> None:
            self._push(pointer)
            self._emit(op.LOOK_UP, INPUTS.index("letters"))
            self._store(name)
            self._jump(name, False, end)

        self._push(letters)
        self._store(pointer := self._new_variable())
        self._loop(next_letter, [*body, ast.AugAssign(pointer, ast.Add(), ast.Constant(1))])

    def _jump(self, test: ast.expr, when: bool, target: Place) -> None:
        """Go to `target` if the truth of `test` is `when`."""
        match test:
            case ast.UnaryOp(ast.Not(), inner):
                self._jump(inner, not when, target)
            case ast.BoolOp(operator, [*others, last]):
                deciding, past = isinstance(operator, ast.Or), Place()
                for other in others:
                    self._jump(other, deciding, target if deciding == when else past)
                self._jump(last, when, target)
                self._code.append(past)
            case ast.Compare(left, [comparison], [right]) if type(comparison) in _COMPARISONS:
                swapped, *jumps = _COMPARISONS[type(comparison)]
                left, right = (right, left) if swapped else (left, right)
                self._push(ast.BinOp(left, ast.Sub(), right))
                self._emit(jumps[when], target)
            case _:
                self._push(test)
                self._emit(op.IF_NOT_ZERO if when else op.IF_ZERO, target)

    def _push(self, node: ast.expr) -> None:
        self._apply(op.PUSH, node)

    def _apply(self, operation: int, node: ast.expr) -> None:
        """Do `operation` with the value of `node` as its operand."""
        constant = self._constant(node)
        if constant is not None and not _fits(constant):
            self._refuse(node)
        word = None if constant is None else self._linker.word(constant)
        if word == 0 and operation in (op.ADD, op.SUBTRACT):
            return
        if word is not None and 0 <= word < 1 << op.NUMBER_BITS:
            self._emit(operation, word)
        elif variable := self._variable(node):
            self._emit(operation, variable, op.VARIABLE)
        else:
            if word is None:
                self._evaluate(node)
            else:
                self._emit(op.PUSH, self._linker.word((word,)))
                self._emit(op.LOOK_UP, INPUTS.index("numbers"))
            if operation != op.PUSH:
                self._emit(operation, source=op.STACK)

    def _evaluate(self, node: ast.expr) -> None:
        match node:
            case ast.BinOp(_, ast.FloorDiv() | ast.Mod(), right) if not self._may_divide(right):
                self._refuse(node)
            case ast.BinOp(left, ast.Mod(), right):
                self._call(_remainder, [left, right])
            case ast.BinOp(left, operator, right) if type(operator) in _ARITHMETIC:
                self._push(left)
                self._apply(_ARITHMETIC[type(operator)], right)
            case ast.UnaryOp(ast.USub(), inner):
                self._evaluate(ast.BinOp(ast.Constant(0), ast.Sub(), inner))
            case ast.IfExp(test, first, second):
                self._choose(test, lambda: self._push(first), lambda: self._push(second))
            case ast.Call():
                self._call(self._callee(node, gives_value=True), node.args)
            case ast.Attribute(ast.Name("screen"), name) if name in READINGS:
                self._emit(op.INPUT, INPUTS.index(name))
            case ast.Subscript(ast.Attribute(ast.Name("screen"), name), index) if name in INPUTS:
                self._push(index)
                self._emit(op.LOOK_UP, INPUTS.index(name))
            case ast.Subscript(table, index) if isinstance(self._constant(table), tuple | bytes):
                self._push(ast.BinOp(index, ast.Add(), table))
                self._emit(
                    op.LOOK_UP, INPUTS.index("letters" if isinstance(self._constant(table), bytes) else "numbers")
                )
            case _:
                self._refuse(node)

    def _may_divide(self, divisor: ast.expr) -> bool:
        constant = self._constant(divisor)
        return constant is None or constant in range(1, 1 << op.NUMBER_BITS)

    def _callee(self, call: ast.Call, gives_value: bool) -> Function:
        """The function that `call` names. Any other kind of call would leave the stack out of step."""
        function = self._constant(call.func)
        if (
            not inspect.isfunction(function)
            or function in self._chain
            or call.keywords
            or len(call.args) != len(inspect.signature(function).parameters)
            or _gives_value(function) != gives_value
        ):
            self._refuse(call)
        return function

    def _call(self, function: Function, arguments: list[ast.expr]) -> None:
        routine = _compiled(function, self._linker, self._chain)
        self._first_variable = max(self._first_variable, routine.variables_end)
        for argument in arguments:
            if ast.unparse(argument) != "screen":
                self._push(argument)
        self._emit(op.CALL, routine.entry)
