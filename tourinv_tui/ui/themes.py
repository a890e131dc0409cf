"""The themes. Their hues are Okabe and Ito's, which colour-blind people can tell apart."""

from textual.theme import Theme

DARK = Theme(
    name="dark",
    primary="#56B4E9",
    secondary="#F0E442",
    warning="#E69F00",
    success="#2EC49A",
    accent="#E08FBD",
    error="#F27649",
    foreground="#E2E5E9",
    background="#14171C",
    surface="#14171C",
    panel="#262B33",
    variables={"border-blurred": "#4A525E", "block-cursor-foreground": "#14171C"},
)

LIGHT = Theme(
    name="light",
    dark=False,
    primary="#0072B2",
    secondary="#6B5F00",
    warning="#B86E00",
    success="#007A59",
    accent="#A8437F",
    error="#B84400",
    foreground="#1C2026",
    background="#FCFCFA",
    surface="#FCFCFA",
    panel="#E4E7EB",
    variables={"border-blurred": "#A9B0BA", "block-cursor-foreground": "#FCFCFA"},
)

# Cursors are reversed and not coloured, so that they show on any background and under NO_COLOR.
_CURSORS = {
    f"{cursor}-{part}": value
    for cursor in ("block-cursor", "input-cursor", "input-selection", "screen-selection")
    for part, value in {
        "foreground": "ansi_default",
        "background": "ansi_default",
        "text-style": "reverse",
    }.items()
}

TERMINAL = Theme(
    name="terminal",
    ansi=True,
    primary="ansi_blue",
    secondary="ansi_cyan",
    warning="ansi_yellow",
    success="ansi_green",
    accent="ansi_magenta",
    error="ansi_red",
    foreground="ansi_default",
    background="ansi_default",
    surface="ansi_default",
    panel="ansi_default",
    boost="ansi_default",
    variables={
        **_CURSORS,
        "ansi-background": "ansi_default",
        "ansi-foreground": "ansi_default",
        "border": "ansi_blue",
        "border-blurred": "ansi_default",
        "block-cursor-blurred-text-style": "bold underline",
    },
)

THEMES = (DARK, LIGHT, TERMINAL)
