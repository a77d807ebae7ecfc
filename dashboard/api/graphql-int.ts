/** GraphQL refuses a larger number before the API can say which field is wrong. */
export const LARGEST_GRAPHQL_INT = 2 ** 31 - 1;
