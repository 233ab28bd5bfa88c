"""The annotated law. The static site and the web application show the same pages."""
