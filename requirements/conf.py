project = "xunit2rst"
extensions = ["mlx.traceability"]
traceability_render_relationship_per_item = True
