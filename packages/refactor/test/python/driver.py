"""Reads a JSON list of programs, and writes for each all that it did in some runs."""

import inspect
import json
import random
import sys
import types
import warnings

RUNS = 24


def describe(error):
    if error is None:
        return None
    # Only these have a message that the program wrote.
    message = repr(error.args) if type(error) in (ValueError, KeyError) else ""
    return [type(error).__name__, message, describe(error.__context__)]


def surroundings(dice, trace, kept):
    def note(*values):
        trace.append(repr(values))
        return values[0]

    def coin():
        trace.append("coin")
        return len(trace) < 400 and dice.random() < 0.6

    def risky(value):
        if dice.random() < 0.25:
            raise ValueError(value)
        return value

    def call_kept():
        waiting, kept[:] = kept[:], []
        for each in waiting:
            try:
                note(each())
            except Exception as error:
                note(describe(error))
        kept[:] = waiting

    @types.coroutine
    def pause(value):
        return (yield value) or 0

    class Guard:
        def __init__(self, swallows):
            self.swallows = swallows

        def __enter__(self):
            return note(7)

        def __exit__(self, kind, error, traceback):
            note(describe(error))
            return self.swallows and isinstance(error, (ValueError, StopIteration))

    class Base:
        def base(self):
            return 8

    tools = (note, coin, risky, call_kept, pause, Guard, Base)
    return {"NAN": float("nan"), "keep": kept.append, **{tool.__name__: tool for tool in tools}}


def drive(steps, dice, trace):
    try:
        trace.append(repr(steps.send(None)))
        for _ in range(200):
            roll = dice.random()
            if roll < 0.05:
                return steps.close()
            trace.append(repr(steps.throw(ValueError(0)) if roll < 0.15 else steps.send(dice.randrange(3))))
    except StopIteration as end:
        return end.value


def run(code, seed):
    dice, trace = random.Random(seed), []
    names = surroundings(dice, trace, [])
    try:
        exec(code, names)
        result = names["subject"](dice.randrange(6), dice.randrange(6))
        if inspect.isgenerator(result) or inspect.iscoroutine(result):
            result = drive(result, dice, trace)
        trace.append(repr(result))
    except Exception as error:
        trace.append(describe(error))
    names["call_kept"]()
    return json.dumps([trace, repr(names.get("shared")), repr(names.get("late"))])


def behaviour(source):
    try:
        code = compile(source, "program", "exec")
    except SyntaxError as error:
        return [f"SyntaxError: {error}"]
    return [run(code, seed) for seed in range(RUNS)]


warnings.simplefilter("ignore")
sys.unraisablehook = lambda _: None
json.dump([behaviour(source) for source in json.load(sys.stdin)], sys.stdout)
