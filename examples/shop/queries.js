// What the web processes ask of the database.
import { DataSource, In } from 'typeorm'
import { Product, productSchema } from './product.js'

export async function connectProducts(url, schema) {
  const source = await new DataSource({
    type: 'postgres',
    url,
    schema,
    entities: [productSchema],
  }).initialize()
  const products = source.getRepository(Product)
  return {
    topDiscounts: () =>
      products
        .createQueryBuilder('product')
        .orderBy('100.0 * (product.list_price - product.price) / product.list_price', 'DESC')
        .addOrderBy('product.id')
        .limit(10)
        .getMany(),
    byIds: (ids) => products.findBy({ id: In(ids) }),
    add: (fields) => products.insert(fields),
    rename: async (id, name) => (await products.update({ id }, { name })).affected > 0,
    close: () => source.destroy(),
  }
}
