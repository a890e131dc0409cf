"""A description of the public surface, which a release records and later code is held against."""

import inspect
import re

from textual.binding import Binding

from tourinv_tui import api
from tourinv_tui.cli.main import app
from tourinv_tui.ui.app import TourinvApp

_POSITIONAL = inspect.Parameter.POSITIONAL_ONLY, inspect.Parameter.POSITIONAL_OR_KEYWORD


def signatures():
    """For each function and constructor of the API: its parameters, by name."""
    public = {name: getattr(api, name) for name in api.__all__}
    methods = {
        f"{name}.{attribute}": member
        for name, value in public.items()
        if _is_data_class(value)
        for attribute, member in inspect.getmembers(value)
        if not attribute.startswith("_")
        and (inspect.isfunction(member) or inspect.ismethod(member))
    }
    return {
        name: _described(inspect.signature(value).parameters.values())
        for name, value in (public | methods).items()
        if inspect.isroutine(value) or _is_data_class(value)
    }


def attributes():
    """For each class of the API: the public attributes of its instances."""
    return {
        name: sorted(
            attribute
            for attribute in {*dir(value), *getattr(value, "__dataclass_fields__", ())}
            if not attribute.startswith("_")
        )
        for name in api.__all__
        if _is_data_class(value := getattr(api, name))
    }


def flags(command=app, words="tourinv"):
    """For each command: its flags and positional arguments, by each of their names."""
    found = {}
    if command.default_command:
        found[words] = {
            name: {
                "position": argument.index,
                "required": argument.required,
                "default": _literal(argument.field_info.default),
            }
            for argument in command.assemble_argument_collection()
            if argument.parse and not argument.children
            for name in argument.names
            if name not in argument.negatives
        }
    for name in command:
        if not name.startswith("-"):
            found |= flags(command[name], f"{words} {name}")
    return found


async def keys():
    """For each screen, by its number: the keys that our own classes bind there."""
    found = {}
    async with TourinvApp().run_test(size=(140, 42)) as pilot:
        for number in "123":
            await pilot.press(number)
            await pilot.pause()
            nodes = pilot.app, *pilot.app.screen.walk_children(with_self=True)
            ours = {kind for node in nodes for kind in type(node).__mro__ if _is_ours(kind)}
            declared = [entry for kind in ours for entry in vars(kind).get("BINDINGS", ())]
            found[number] = sorted({binding.key for binding in Binding.make_bindings(declared)})
    return found


def key_paths(value, prefix=""):
    """Every key of a JSON value with the type of what it holds, such as ``.steps[].rule: str``."""
    if isinstance(value, dict):
        inner = (key_paths(item, f"{prefix}.{key}") for key, item in value.items())
    elif isinstance(value, list):
        inner = (key_paths(item, f"{prefix}[]") for item in value)
    else:
        kind = "number" if type(value) in {int, float} else type(value).__name__
        return {prefix} if value is None else {prefix, f"{prefix}: {kind}"}
    return {prefix}.union(*inner)


def _is_ours(kind):
    return kind.__module__.startswith("tourinv_tui")


def _is_data_class(value):
    return inspect.isclass(value) and not issubclass(value, Exception)


def _described(parameters):
    return {
        parameter.name: {
            "position": position if parameter.kind in _POSITIONAL else None,
            "required": parameter.default is parameter.empty and "*" not in str(parameter)[:1],
            "default": _literal(parameter.default),
        }
        for position, parameter in enumerate(parameters)
    }


def _literal(default):
    return None if default is inspect.Parameter.empty else re.sub(r" at 0x\w+", "", repr(default))
