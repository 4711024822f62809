project = "Seat heater"
extensions = ["myst_parser", "sphinx_needs"]
myst_enable_extensions = ["colon_fence"]
needs_from_toml = "needs.toml"
html_static_path = ["_static"]
html_css_files = ["xunit2rst.css"]
