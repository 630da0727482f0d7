// With no validator, the page asks nothing of any other site.
SwaggerUIBundle({ url: "openapi.json", dom_id: "#api", validatorUrl: null });
