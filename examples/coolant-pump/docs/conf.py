project = "Coolant pump"
extensions = ["dox_trace"]

# dox_trace 3.0 appends to this setting, and crashes if it is unset.
rst_prolog = ""

html_static_path = ["_static"]
html_css_files = ["xunit2rst.css"]
