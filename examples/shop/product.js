// The shop's one TypeORM entity. Prices are in cents.
import { EntitySchema } from 'typeorm'

export class Product {
  /** In percent. A getter is lost if a cache gives back plain data, so `web.js` has a codec. */
  get discount() {
    return Math.round((10_000 * (this.listPrice - this.price)) / this.listPrice) / 100
  }

  toJSON() {
    return { ...this, discount: this.discount }
  }
}

export const productSchema = new EntitySchema({
  name: 'Product',
  target: Product,
  tableName: 'products',
  columns: {
    id: { type: 'integer', primary: true, generated: true },
    name: { type: 'text' },
    listPrice: { type: 'integer', name: 'list_price' },
    price: { type: 'integer' },
  },
})
