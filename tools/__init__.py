"""Scripts that build, try and measure the plugin. They are not shipped."""
