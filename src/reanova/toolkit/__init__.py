"""The toolkit serves the replication: the library, studies, advice and the cross-design comparison."""
