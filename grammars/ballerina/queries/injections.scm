((template tag: "xml" (template_text) @injection.content)
  (#set! injection.language "xml")
  (#set! injection.combined))

((template tag: (identifier) @_tag (template_text) @injection.content)
  (#eq? @_tag "re")
  (#set! injection.language "regex")
  (#set! injection.combined))
