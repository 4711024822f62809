project = "Window lift"
extensions = ["mlx.traceability"]

html_static_path = ["_static"]
html_css_files = ["xunit2rst.css"]

traceability_render_relationship_per_item = True
traceability_relationships = {
    "fulfills": "fulfilled_by",
    "validates": "validated_by",
    "passes": "passed_by",
    "fails": "failed_by",
    "skipped": "skipped_by",
}
traceability_relationship_to_string = {
    "fulfills": "Fulfills",
    "fulfilled_by": "Fulfilled by",
    "validates": "Validates",
    "validated_by": "Validated by",
    "passes": "Passes",
    "passed_by": "Passed by",
    "fails": "Fails",
    "failed_by": "Failed by",
    "skipped": "Skips",
    "skipped_by": "Skipped by",
}
