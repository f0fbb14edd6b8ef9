"""Keyword arguments as the library's settings, which are text."""

from typing import Any, Mapping

import numpy as np

from . import raw
from ._handle import Handle
from ._medium import Medium, words
from ._names import hint

# The key of each keyword. A setting that the library gains needs no change here.
KEYS = {key.replace("-", "_"): key for key in words(raw.vahydro_settings_key)
        if key not in words(raw.vahydro_medium_note_key)}


def new_settings(medium: Medium, keywords: Mapping[str, Any]) -> Handle:
    settings = Handle("settings")
    settings._call(raw.vahydro_settings_set_medium, medium)
    for name, value in keywords.items():
        if name not in KEYS:
            raise TypeError(f"'{name}' is none of the settings {', '.join(KEYS)}; the equation of "
                            "state and the viscosities belong to the Medium" + hint(name, KEYS))
        if value is not None:
            settings._call(raw.vahydro_settings_set, KEYS[name], _text(value))
    return settings


def _text(value: Any) -> str:
    if isinstance(value, (bool, np.bool_)):
        return "yes" if value else "no"
    return value if isinstance(value, str) else repr(float(value))


def _value(text: str) -> Any:
    if text in ("yes", "no"):
        return text == "yes"
    try:
        return float(text)
    except ValueError:
        return text or None


def as_keywords(settings: Handle) -> dict[str, Any]:
    return {name: _value(raw.vahydro_settings_get(settings, key)) for name, key in KEYS.items()}
