static const struct option options[] = {
  {"all", no_argument, NULL, 'a'},
#ifdef HAVE_ACL
  {"acl", no_argument, NULL, 'A'},
#endif
  {NULL, 0, NULL, 0}
};
int main(int argc, char **argv) { getopt_long(argc, argv, "a", options, NULL); }
