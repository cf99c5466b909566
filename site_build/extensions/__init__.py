"""The Markdown that this site adds: typeset maths and live figures."""
